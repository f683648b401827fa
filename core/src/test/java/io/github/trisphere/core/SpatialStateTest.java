package io.github.trisphere.core;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpatialStateTest {
  private static final Vector3 X = Vector3.of(1, 0, 0);
  private static final Vector3 Y = Vector3.of(0, 1, 0);
  private static final Vector3 Z = Vector3.of(0, 0, 1);
  private static final State FLAT = State.of(0.2, 0.3).withPosition(1, 2);
  private static final State TILTED = FLAT.withPosition(Vector3.of(1, 2, 4)).rotatedBy(X, 0.4);

  private static void assertNear(Vector3 found, Vector3 expected) {
    assertThat(found.minus(expected).norm()).as("%s against %s", found, expected).isLessThan(1e-14);
  }

  @Test
  void turnsAreRightHandedAboutTheLabsAxes() {
    assertNear(TILTED.toLab(Y), Vector3.of(0, Math.cos(0.4), Math.sin(0.4)));
    assertNear(FLAT.rotatedBy(Z, PI / 2).rotatedBy(Y.scaledBy(7), PI / 2).toLab(Y), Z);
    assertNear(FLAT.rotatedBy(X, PI / 2).rotatedBy(Z, PI / 2).toLab(Z), X);
    assertThat(TILTED.position()).isEqualTo(Vector3.of(1, 2, 4));
    assertThat(FLAT.rotatedBy(Z, 7)).isEqualTo(FLAT.withOrientation(-7));
    assertThat(FLAT.rotatedBy(Y, PI).isPlanar()).isFalse();
  }

  @Test
  void planarAccessorsKeepTheirMeaningInSpace() {
    State turned = TILTED.withOrientation(8).withPosition(5, 6);
    assertThat(turned.orientation()).isCloseTo(8, within(1e-14));
    assertThat(turned.position()).isEqualTo(Vector3.of(5, 6, 4));
    assertNear(turned.toLab(Y), TILTED.toLab(Y).turnedBy(8));
    assertThat(FLAT.withOrientation(1).rotatedBy(X.turnedBy(1), PI / 2).orientation()).isFinite();
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FLAT.rotatedBy(Vector3.ZERO, 1))
        .withMessageStartingWith("axis = (0, 0, 0)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FLAT.withPosition(Vector3.of(0, 0, Double.NaN)))
        .withMessageStartingWith("position = (0, 0, NaN)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FLAT.withVariables(1).variable(1))
        .withMessageStartingWith("index = 1");
  }

  @Test
  void aTrajectoryKeepsStatesOfEveryKindAcrossItsBlocks() {
    List<State> kinds =
        List.of(
            FLAT, TILTED, FLAT.withVariables(0, 3), TILTED.withVariables(0), FLAT.withPosition(Z));
    List<Sample> samples =
        IntStream.range(0, 9000).mapToObj(i -> new Sample(i, kinds.get(i / 1000 % 5))).toList();
    assertThat(Trajectory.of(samples).stream().toList()).isEqualTo(samples);
  }

  @Test
  void theCsvAddsHeightAttitudeAndVariablesAfterThePlanarColumns(@TempDir Path folder)
      throws IOException {
    String planar = "time,mean_phase,phase_difference,left_phase,right_phase,x,y,orientation";
    Path file = folder.resolve("path.csv");
    Trajectory.of(List.of(new Sample(0, FLAT), new Sample(1, TILTED.withVariables(0.5))))
        .writeCsv(file);
    List<String> lines = Files.readAllLines(file);
    assertThat(lines.get(0))
        .isEqualTo(planar + ",z,forward_x,forward_y,forward_z,up_x,up_y,up_z,variable_0");
    assertThat(lines.get(1)).endsWith(",0.0,0.0,1.0,0.0,0.0,0.0,1.0,");
    double cos = Math.cos(0.4);
    double sin = Math.sin(0.4);
    assertThat(Stream.of(lines.get(2).split(",", -1)).mapToDouble(Double::parseDouble).toArray())
        .containsExactly(
            new double[] {1, 0.2, 0.3, 0.05, 0.35, 1, 2, 0, 4, 0, cos, sin, 0, -sin, cos, 0.5},
            within(1e-15));

    Trajectory.of(List.of(new Sample(0, FLAT.withVariables(2)))).writeCsv(file);
    assertThat(Files.readAllLines(file).get(0)).isEqualTo(planar + ",variable_0");
  }
}
