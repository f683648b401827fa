package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.AdlerFilm.Truth;
import io.github.trisphere.core.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhaseRecordFileTest {
  private static final AdlerFilm FILM = new AdlerFilm(Truth.DRIFTING, 0.6, 500, 0.05, 1);
  private static final double[] T = FILM.times;
  private static final double[] L = FILM.left;
  private static final double[] R = FILM.right;
  private static final PhaseRecord RECORD = PhaseRecord.of(T, L, R);

  @TempDir Path folder;

  private Path file(String header, IntFunction<String> row) throws IOException {
    return Files.write(
        folder.resolve("film.csv"),
        Stream.concat(header.lines(), IntStream.range(0, T.length).mapToObj(row)).toList());
  }

  private static void assertIsTheRecord(PhaseRecord record) {
    assertThat(record.times()).containsExactly(T, within(1e-12));
    for (Side side : Side.values()) {
      assertThat(record.phases(side)).containsExactly(RECORD.phases(side), within(1e-3));
    }
  }

  private static void assertRefused(Path file, String... parts) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PhaseRecord.read(file))
        .withMessageContainingAll(parts);
  }

  @Test
  void findsTheColumnsByNameOrByOrder() throws IOException {
    for (String header :
        new String[] {"", "time,left,right", "t (s),cis,trans", "Cell 4\n\na,b,c"}) {
      assertIsTheRecord(PhaseRecord.read(file(header, i -> T[i] + "," + L[i] + "," + R[i])));
    }
    assertIsTheRecord(
        PhaseRecord.read(file("theta_r,snr,theta_l,time", i -> R[i] + ",3," + L[i] + "," + T[i])));
    assertIsTheRecord(
        PhaseRecord.read(file(",time,cis,trans", i -> i + "," + T[i] + "," + L[i] + "," + R[i])));
  }

  @Test
  void takesUnitsOfPhaseAndDecimalCommas() throws IOException {
    IntFunction<String> row =
        i -> (T[i] + ";" + Math.toDegrees(L[i]) + ";" + R[i] / (2 * Math.PI)).replace('.', ',');
    assertIsTheRecord(PhaseRecord.read(file("Zeit;links (°);rechts (turns)", row)));
    assertIsTheRecord(PhaseRecord.read(file("time;left;right\ns;deg;turns", row)));
    assertRefused(file("time;left (mrad);right", row), "film.csv", "left (mrad)", "unit of phase");
  }

  @Test
  void framesRestoreTimesThatWereRounded() throws IOException {
    IntFunction<String> row =
        i ->
            Math.round(500 * T[i]) + "," + Math.round(100 * T[i]) / 100.0 + "," + L[i] + "," + R[i];
    assertThat(PhaseRecord.read(file("frame,time,left,right", row)).times())
        .containsExactly(T, within(5e-4));
  }

  @Test
  void aFormatChoosesColumnsAndRows() throws IOException {
    Path file =
        file(
            "cell,time,a,b,c",
            i -> "1," + T[i] + "," + R[i] + ",0," + L[i] + "\n2," + T[i] + ",0,0,0");
    assertRefused(file, "cannot tell", "withColumns");
    TrackFormat columns = TrackFormat.standard().withColumns("time", "c", "a");
    assertIsTheRecord(PhaseRecord.read(file, columns.withRows("cell", "1")));
  }

  @Test
  void readsSignalsWithLostFrames() throws IOException {
    Path file =
        file(
            "time,left (px),right (px)",
            i -> T[i] + "," + (i == 50 ? "" : Math.cos(L[i])) + "," + Math.cos(R[i]));
    PhaseRecord record = PhaseRecord.readSignals(file);
    assertThat(record.times()).contains(T[49], T[51]).doesNotContain(T[50]);
    assertThat(record.netSlips()).isEqualTo(RECORD.netSlips()).isPositive();
    assertRefused(file, "readSignals");
  }

  @Test
  void namesTheLineOfAFault() throws IOException {
    assertRefused(
        file("t,l,r", i -> T[i == 9 ? 3 : i] + "," + L[i] + "," + R[i]), "line 11", "later than");
    assertRefused(
        file("t,l,r", i -> T[i] + "," + (i == 9 ? "x" : L[i]) + "," + R[i]),
        "line 11",
        "left value");
  }

  @Test
  void readsItsOwnCsv() throws IOException {
    Path file = folder.resolve("new/record.csv");
    RECORD.writeCsv(file);
    assertThat(Files.readAllLines(file))
        .hasSize(T.length + 1)
        .startsWith("time,left_phase,right_phase,phase_difference,uncounted");
    assertIsTheRecord(PhaseRecord.read(file));
  }
}
