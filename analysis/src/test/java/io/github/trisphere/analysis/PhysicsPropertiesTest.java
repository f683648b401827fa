package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.Rates;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class PhysicsPropertiesTest {
  @Provide
  Arbitrary<Models.Model> models() {
    return Models.random();
  }

  private static double[] values(Rates r) {
    return new double[] {r.x(), r.y(), r.orientation(), r.leftPhase(), r.rightPhase()};
  }

  private static void assertClose(double[] found, double[] expected) {
    double scale = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(found).containsExactly(expected, within(1e-10 * scale));
  }

  @Property(seed = "1")
  void forcesBalanceAndMatchTheProfiles(@ForAll("models") Models.Model model) {
    State state = model.state();
    Snapshot now = model.mismatched().snapshot(state);
    Vector3 pivot = Vector3.of(3 * state.y(), state.leftPhase());
    Vector3 force = Vector3.ZERO;
    Vector3 torque = Vector3.ZERO;
    for (Bead bead : Bead.values()) {
      force = force.plus(now.force(bead));
      torque =
          torque
              .plus(now.position(bead).minus(pivot).cross(now.force(bead)))
              .plus(now.torque(bead));
    }
    assertThat(force.norm()).isLessThan(1e-11);
    assertThat(torque.norm()).isLessThan(1e-10);
    Vector3 left =
        Vector3.of(-Math.sin(state.leftPhase()), Math.cos(state.leftPhase()))
            .turnedBy(state.orientation());
    Vector3 right =
        Vector3.of(Math.sin(state.rightPhase()), Math.cos(state.rightPhase()))
            .turnedBy(state.orientation());
    assertThat(now.force(Bead.LEFT).dot(left))
        .isCloseTo(model.left().at(state.leftPhase()), within(1e-11));
    assertThat(now.force(Bead.RIGHT).dot(right))
        .isCloseTo(model.right().at(state.rightPhase()), within(1e-11));
  }

  @Property(seed = "2")
  void theForcesDriveTheVelocitiesAndDissipateThePower(@ForAll("models") Models.Model model) {
    Snapshot now = model.mismatched().snapshot(model.state());
    double[][] m = MobilityMatrix.of(model.mobility(1), model.geometry(), model.state()).toArray();
    double[] f = new double[7];
    double[] v = new double[7];
    int row = 0;
    for (Bead bead : Bead.values()) {
      f[row] = now.force(bead).x();
      v[row++] = now.velocity(bead).x();
      f[row] = now.force(bead).y();
      v[row++] = now.velocity(bead).y();
    }
    f[6] = now.torque(Bead.BODY).z();
    v[6] = -now.rates().orientation();
    double[] driven = new double[m.length];
    double dissipation = 0;
    for (int i = 0; i < m.length; i++) {
      for (int j = 0; j < m.length; j++) {
        driven[i] += m[i][j] * f[j];
      }
      dissipation += f[i] * driven[i];
    }
    assertClose(driven, Arrays.copyOf(v, m.length));
    assertThat(now.power()).isPositive().isCloseTo(dissipation, withinPercentage(1e-8));
  }

  @Property(seed = "3")
  void theClosedFormEqualsTheGeneralSolver(@ForAll("models") Models.Model model) {
    for (FreeDraining free : List.of(Models.FREE, Models.FREE.withBodyRotation())) {
      Mobility general = matrix -> free.fill(matrix);
      assertClose(
          values(
              Swimmer.of(model.geometry(), free, model.left(), model.right()).rates(model.state())),
          values(
              Swimmer.of(model.geometry(), general, model.left(), model.right())
                  .rates(model.state())));
    }
  }

  @Property(seed = "4")
  void swappingLeftAndRightMirrorsTheMotion(@ForAll("models") Models.Model model) {
    State s = model.state();
    Rates r = model.mismatched().rates(s);
    Swimmer swapped = Swimmer.of(model.geometry(), model.mobility(1), model.right(), model.left());
    assertClose(
        values(
            swapped.rates(
                State.ofPhases(s.rightPhase(), s.leftPhase()).withOrientation(-s.orientation()))),
        new double[] {-r.x(), r.y(), -r.orientation(), r.rightPhase(), r.leftPhase()});
  }

  @Property(seed = "5", tries = 60)
  void withoutInteractionTheCentreOfDragStaysPut(@ForAll("models") Models.Model model) {
    Geometry g = model.geometry();
    assertThat(Stroke.of(Swimmer.of(g, Models.FREE, model.left())).displacement())
        .isCloseTo(0, within(1e-12));
    Trajectory path =
        Simulation.of(Swimmer.of(g, Models.FREE, model.left(), model.right()))
            .run(model.state(), 4);
    Vector3 moved = Vector3.ZERO;
    for (Bead bead : Bead.values()) {
      moved =
          moved.plus(
              g.position(bead, path.finalState())
                  .minus(g.position(bead, model.state()))
                  .scaledBy(g.radius(bead)));
    }
    assertThat(moved.norm()).isLessThan(1e-8);
  }

  @Property(seed = "6", tries = 40)
  void siAndReducedUnitsAgree(@ForAll("models") Models.Model model) {
    double b = 5e-6;
    double force = 2e-12;
    double time = 1e-3 * b * b / force;
    Geometry g = model.geometry();
    Geometry si =
        Geometry.builder()
            .beadRadius(g.beadRadius() * b)
            .bodyRadius(g.bodyRadius() * b)
            .orbitRadius(b)
            .halfSpacing(g.halfSpacing() * b)
            .bodyOffset(g.bodyOffset() * b)
            .build();
    Swimmer real = Swimmer.of(si, model.mobility(1e-3), model.left().scaledBy(force));
    State start = model.state().withPosition(0, 0);
    Trajectory expected = Simulation.of(model.symmetric()).run(start, 2);
    Trajectory found = Simulation.of(real).run(start, 2);
    assertThat(found.duration() / time).isCloseTo(expected.duration(), within(1e-6));
    assertThat(found.finalState().y() / b).isCloseTo(expected.finalState().y(), within(1e-6));
    assertThat(found.finalState().phaseDifference())
        .isCloseTo(expected.finalState().phaseDifference(), within(1e-6));
    assertThat(real.snapshot(start).power() * time / (force * b))
        .isCloseTo(model.symmetric().snapshot(start).power(), withinPercentage(1e-8));
    assertThat(Stroke.of(real).efficiency())
        .isCloseTo(Stroke.of(model.symmetric()).efficiency(), within(1e-13));
    assertThat(Classifier.standard().classify(real))
        .isEqualTo(Classifier.standard().classify(model.symmetric()));
  }

  @Property(seed = "7", tries = 80)
  void theBasinAgreesWithStartByStartIntegration(@ForAll("models") Models.Model model) {
    Swimmer cell = model.symmetric();
    Basin basin = Basin.of(cell);
    for (double delta : new double[] {0.1, model.state().phaseDifference()}) {
      Classifier classifier = Classifier.standard().withStarts(7).withPhaseDifference(delta);
      Classification integrated = classifier.classifyStartByStart(cell);
      assertThat(classifier.classify(cell)).isEqualTo(integrated);
      for (int k = 0; k < 7; k++) {
        assertThat(basin.contains(State.of(2 * PI * k / 7, delta)))
            .isEqualTo(integrated.synchronizes(k));
      }
    }
  }

  @Property(seed = "12", tries = 40)
  void aResolutionCountsTheSameDipsAsStartByStartIntegration(@ForAll("models") Models.Model model) {
    Classifier classifier =
        Classifier.standard()
            .withStarts(11)
            .withResolution(1e-4)
            .withPhaseDifference(model.state().x() / 3);
    assertThat(classifier.classify(model.symmetric()))
        .isEqualTo(classifier.classifyStartByStart(model.symmetric()));
  }

  @Property(seed = "8")
  void typesDoNotDependOnTheTolerance(@ForAll("models") Models.Model model) {
    assertThat(Classifier.standard().withTolerance(1e-7).classify(model.symmetric()))
        .isEqualTo(Classifier.standard().withTolerance(1e-11).classify(model.symmetric()));
  }

  @Property(seed = "11")
  void kMatchesItsClosedForm(@ForAll("models") Models.Model model) {
    Geometry g = model.geometry().toBuilder().bodyRadius(model.geometry().beadRadius()).build();
    Fourier force = model.left();
    for (SingularPoint point : SingularPoint.all(Swimmer.of(g, Models.FREE, force))) {
      assertThat(point.coefficient())
          .isCloseTo(Models.closedFormK(g, force, point.phase()), within(1e-7));
    }
  }

  @Property(seed = "9", tries = 40)
  void periodicStatesAlternateAndIncludeEveryFate(@ForAll("models") Models.Model model) {
    List<PeriodicState> all = PeriodicState.all(model.symmetric());
    assertThat(all.get(0).isStable()).isEqualTo(!Basin.of(model.symmetric()).isEmpty());
    for (int i = 2; i < all.size(); i++) {
      assertThat(all.get(i).isStable()).isNotEqualTo(all.get(i - 1).isStable());
    }
    for (double delta = 0.01; delta < 2 * PI; delta += 1.25) {
      PeriodicState end =
          Fate.of(model.symmetric(), State.of(1, delta)).periodicState().orElseThrow();
      assertThat(all)
          .filteredOn(
              s ->
                  s.isStable()
                      && Math.abs(s.period() / end.period() - 1) < 1e-5
                      && Math.abs(s.turningPerBeat() - end.turningPerBeat()) < 1e-6)
          .hasSize(1);
    }
  }

  @Property(seed = "10", tries = 30)
  void aMismatchedFateIsAListedStateOrThereIsNone(@ForAll("models") Models.Model model) {
    Swimmer cell = model.mismatched();
    List<PeriodicState> all = PeriodicState.all(cell);
    assertThat(2 * all.stream().filter(PeriodicState::isStable).count()).isEqualTo(all.size());
    Optional<PeriodicState> end =
        Fate.of(cell, model.state(), Accuracy.standard().withMaxBeats(300)).periodicState();
    assertThat(end.isEmpty()).isEqualTo(all.isEmpty());
    end.ifPresent(
        state ->
            assertThat(all)
                .filteredOn(s -> Math.abs(s.period() / state.period() - 1) < 1e-6)
                .hasSize(1));
  }
}
