package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.colony.Body;
import io.github.trisphere.colony.Cilium;
import io.github.trisphere.colony.Colony;
import io.github.trisphere.colony.ColonySimulation;
import io.github.trisphere.colony.ColonySnapshot;
import io.github.trisphere.colony.ColonyState;
import io.github.trisphere.colony.ColonyTrajectory;
import io.github.trisphere.colony.Cycle;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.hydrodynamics.RotnePrager;
import io.github.trisphere.plot.Animation;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.marks.ContourLevels;
import io.github.trisphere.plot.internal.marks.FilledContours;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.ScalarField;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColonyViewsTest {
  private static final Mobility FLUID = RotnePrager.of(1 / (6 * Math.PI * 0.3)).withBodyRotation();
  private static final Cilium UPRIGHT =
      Cilium.rotor(0.3, 1, phase -> 1).rotatedBy(Projection.X, Math.PI / 2).at(Vector3.of(0, 0, 2));
  private static final Colony ROW = Colony.of(FLUID).plusAll(UPRIGHT.chain(3, Vector3.of(4, 0)));
  private static final Waveform WAVE =
      Waveform.ofTangentAngle(5, (s, phase) -> 2.4 + 0.6 * Math.sin(phase - 0.5 * s));
  private static final Body CELL =
      Body.biflagellate(2, Cilium.of(WAVE, 4, 0.3, phase -> 1).at(Vector3.of(-1, 2.4)));

  @Test
  void aFlatColonyIsSeenInItsPlaneAndAnyOtherFromThreeSides() {
    Figure row = Plots.of(ROW.start(0, Math.PI / 2, Math.PI));
    BufferedImage image = Pictures.dataArea(row, 400);

    assertThat(Pictures.panel(row).y().label()).isEqualTo("z");
    assertThat(Pictures.colourAt(image, row, 4, 3)).isEqualTo(Palette.BLUE);
    assertThat(Pictures.colourAt(image, row, 7, 2)).isEqualTo(Palette.BLUE);
    assertThat(Pictures.colourAt(image, row, 4, 2)).isEqualTo(Palette.WHITE);
    Figure carpet = Plots.of(Colony.of(FLUID).plusAll(UPRIGHT.lattice(2, 2, 4)).randomStart(1));
    assertThat(Pictures.panel(carpet.panel(1)).y().label()).isEqualTo("y");
    assertThat(Pictures.panel(carpet.panel(2)).y().label()).isEqualTo("z");
  }

  @Test
  void aFlagellumIsACurveOnItsBodyWhereverThatIs() {
    Body moved = CELL.rotatedBy(Projection.Z, 1).at(Vector3.of(20, -7, 3));
    ColonyState state = Colony.of(FLUID).plus(moved).start(1, 2);
    Figure figure = Plots.of(state);
    BufferedImage image = Pictures.dataArea(Pictures.panel(figure), 400);

    assertThat(Pictures.colourAt(image, figure, 20, -7)).isEqualTo(Palette.GREEN);
    for (int i = 0; i < 2; i++) {
      for (Vector3 at : state.curve(i, 5).subList(1, 4)) {
        assertThat(Pictures.colourAt(image, figure, at.x(), at.y())).isEqualTo(Palette.BLUE);
      }
    }
  }

  @Test
  void anAnimationShowsEachSampleOnAxesThatHoldThemAll() {
    Colony colony = Colony.of(FLUID).plus(CELL);
    ColonyTrajectory run =
        ColonySimulation.of(colony).withTolerance(1e-5).run(colony.start(0, 0), 1);
    Animation film = Plots.colonyAnimation(run);

    assertThat(film.frames()).isEqualTo(run.size() - 1);
    assertThat(film)
        .hasToString(
            "Animation of a colony in 16 frames, 720 x %d: use save(Path)", film.frame(0).height());
    for (int k : new int[] {0, 5, 10, 15}) {
      Figure frame = film.frame(k);
      Vector3 tip = run.state(k).curve(0, 17).get(15);
      assertThat(Pictures.panel(frame).x()).isEqualTo(Pictures.panel(film.frame(0)).x());
      assertThat(Pictures.colourAt(Pictures.dataArea(frame, 300), frame, tip.x(), tip.y()))
          .isEqualTo(Palette.BLUE);
    }
  }

  @Test
  void aFlowIsColouredByItsSpeedInTheColonysPlane() {
    ColonySimulation simulation =
        ColonySimulation.of(ROW).withSurroundings(Surroundings.none().withWall());
    ColonySnapshot now = simulation.snapshot(ROW.start(0, 1, 2));
    ScalarField speeds = ((FilledContours) Pictures.panel(Plots.flow(now)).marks().get(0)).field();

    Vector3 point = Vector3.of(speeds.columns().value(50), 0, speeds.rows().value(90));
    assertThat(speeds.at(50, 90)).isPositive().isCloseTo(now.flow(point).norm(), within(1e-12));
  }

  @Test
  void aFreeCellIsDrawnInTheFrameOfItsMeanFlow() {
    Cilium rotor = Cilium.rotor(0.3, 1, phase -> 1).at(Vector3.of(-3, 3));
    Colony colony = Colony.of(FLUID).plus(Body.biflagellate(2, rotor).at(Vector3.of(50, 50)));
    Figure figure = Plots.flow(Cycle.of(ColonySimulation.of(colony), colony.start(0, 0)));

    assertThat(Pictures.colourAt(Pictures.dataArea(figure, 100), figure, 0, 0))
        .isEqualTo(Palette.GREEN);
  }

  @Test
  void noPhaseOfAnUprightChainHidesAnother() {
    Colony stack = Colony.of(FLUID).plusAll(UPRIGHT.chain(3, Vector3.of(0, 0, 4)));
    Figure figure = Plots.phases(stack.start(0, 2, 4)).withXRange(-6.6, 6.6);
    BufferedImage image = Pictures.dataArea(figure, 100);

    assertThat(IntStream.of(2, 6, 10).map(z -> Pictures.colourAt(image, figure, 0, z)))
        .doesNotHaveDuplicates();
  }

  @Test
  void aKymographAndALatticeHaveTheColoursOfTheirBar() {
    ColonySimulation simulation = ColonySimulation.of(ROW).withTolerance(1e-5);
    ColonyTrajectory run = simulation.run(ROW.start(-1, 2, 40), 1);
    ColonyState state = run.state(5);
    Figure kymograph = Plots.kymograph(run);
    Figure lattice = Plots.phases(state);
    ContourLevels bar = Objects.requireNonNull(Pictures.panel(kymograph).bar());

    for (int i = 0; i < 3; i++) {
      int rgb = bar.colour(Angles.wrapped(state.phase(i)) / TURN);
      assertThat(Pictures.colourAt(Pictures.dataArea(kymograph, 200), kymograph, state.time(), i))
          .isEqualTo(rgb);
      assertThat(Pictures.colourAt(Pictures.dataArea(lattice, 200), lattice, 4 * i, 0))
          .isEqualTo(rgb);
    }
    assertThatThrownBy(() -> Plots.kymograph(simulation.run(state, 0)))
        .hasMessageContaining("the number of samples");
  }
}
