package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Oseen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultCodecsTest {
  @TempDir Path folder;

  private void assertExports(Object result, String names, Object... values) {
    Path file = folder.resolve("grid.csv");
    Sweep.over(Axis.of("k", 0)).map(p -> result).writeCsv(file);
    String fields = Stream.of(values).map(String::valueOf).collect(Collectors.joining(","));
    assertThat(file).hasContent("k," + names + ",failure\n0," + fields + ",\n");
  }

  @Test
  void classificationsResumeAndLoadWithNoCodeOfTheUsers() throws IOException {
    Sweep sweep = Sweep.over(Axis.integers("n", 1, 2), Axis.of("a", 0.2, 0.8, 1.2));
    SerializableFunction<GridPoint, Classification> classify =
        p ->
            Classifier.standard()
                .classify(Paper.swimmer(Fourier.cosine(p.getInt("n"), p.get("a"))));
    Grid<Classification> expected = sweep.map(classify);
    assertThat(expected.failures()).hasSize(2);

    SweepFile<Classification> file =
        SweepFile.of(folder.resolve("map.csv"), "", Classification.class);
    sweep.write(classify, file);
    Files.write(file.path(), Files.readAllLines(file.path()).subList(0, 4));
    assertThat(sweep.map(classify, file)).isEqualTo(expected).isEqualTo(file.load());
  }

  @Test
  void aPatternOfDigitsStaysText() {
    assertExports(
        Classification.of("0111", StabilityType.II), "type,fraction,pattern", "II", 0.75, "'0111");
  }

  @Test
  void aFateLeavesEmptyWhatItsKindLacks() {
    String names =
        "kind,period,turningPerBeat,slipsPerBeat,minPhaseDifference,maxPhaseDifference,leftBeats,rightBeats";
    Swimmer even = Paper.swimmer(Fourier.constant(1));
    Fate periodic = Fate.of(even, State.of(0, 1));
    PeriodicState state = periodic.periodicState().orElseThrow();
    assertExports(
        periodic,
        names,
        state.kind(),
        state.period(),
        state.turningPerBeat(),
        0.0,
        state.minPhaseDifference(),
        state.maxPhaseDifference(),
        1,
        1);
    assertExports(
        state,
        "kind,logMultiplier,period,turningPerBeat,minPhaseDifference,maxPhaseDifference,speed,curvature",
        state.kind(),
        state.logMultiplier(),
        state.period(),
        state.turningPerBeat(),
        state.minPhaseDifference(),
        state.maxPhaseDifference(),
        state.speed(),
        state.curvature());

    Fate drift = Fate.of(Paper.swimmer(Fourier.constant(1), Fourier.constant(5)), State.of(0, 1));
    assertExports(
        drift,
        names,
        "DRIFTING",
        drift.period(),
        drift.turningPerBeat(),
        drift.slipsPerBeat(),
        "",
        "",
        drift.locking().map(each -> "" + each.leftBeats()).orElse(""),
        drift.locking().map(each -> "" + each.rightBeats()).orElse(""));
    Fate undecided = Fate.of(even, State.of(0, 1), Accuracy.standard().withMaxBeats(1));
    assertExports(undecided, names, "UNDECIDED", "", "", "", "", "", "", "");
  }

  private record End(State state, int slips) {}

  @Test
  void statesKeepTheirHeightAttitudeAndVariablesEvenWithinARecord() throws IOException {
    State flat = State.of(1, 0.5);
    State raised =
        flat.withPosition(Vector3.of(2, 3, 4)).rotatedBy(Vector3.of(1, 0, 0), 0.4).withVariables(7);
    Path file = folder.resolve("states.csv");
    Grid<State> states = Sweep.over(Axis.of("k", 0, 1)).map(p -> p.number() == 0 ? flat : raised);
    states.writeCsv(file);
    List<String> lines = Files.readAllLines(file);
    assertThat(lines)
        .startsWith(
            "k,meanPhase,phaseDifference,orientation,x,y,z,forward_x,forward_y,forward_z,up_x,up_y,"
                + "up_z,variable_0,failure",
            "0,1.0,0.5,0.0,0.0,0.0,0.0,0.0,1.0,0.0,0.0,0.0,1.0,,");
    double cos = Math.cos(0.4);
    double sin = Math.sin(0.4);
    assertThat(Stream.of(lines.get(2).split(",")).mapToDouble(Double::parseDouble).toArray())
        .containsExactly(
            new double[] {1, 1, 0.5, 0, 2, 3, 4, 0, cos, sin, 0, -sin, cos, 7}, within(1e-15));

    states.map(state -> new End(state, 9)).writeCsv(file);
    assertThat(file).content().contains("state_up_z,state_variable_0,slips,", ",7.0,9,");
  }

  @Test
  void otherResultsExportTheirFigures() {
    Swimmer cell =
        Swimmer.of(Geometry.paper(), Oseen.of(1).withBodyRotation(), Fourier.cosine(1, 0.8));
    Stroke s = Stroke.of(cell);
    assertExports(
        s,
        "period,speed,displacement,power,efficiency",
        s.period(),
        s.speed(),
        s.displacement(),
        s.power(),
        s.efficiency());
    Floquet f = Floquet.of(cell);
    assertExports(f, "logMultiplier,exponent,stable", f.logMultiplier(), f.exponent(), "TRUE");
    Basin basin = Basin.of(cell);
    assertExports(basin, "fraction", basin.fraction());
    assertExports(
        State.of(1, 0.5).withOrientation(2).withPosition(3, 4),
        "meanPhase,phaseDifference,orientation,x,y",
        1.0,
        0.5,
        2.0,
        3.0,
        4.0);
  }
}
