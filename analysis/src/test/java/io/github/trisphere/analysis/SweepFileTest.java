package io.github.trisphere.analysis;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepFileTest {
  private record Result(double speed, DayOfWeek day, String note) {}

  private static final Axis N = Axis.integers("n", 1, 3);
  private static final Axis A = Axis.of("a", -0.1, 2e-12);

  private final Sweep sweep = Sweep.over(N, A).withThreads(1);
  private final List<Integer> computed = new CopyOnWriteArrayList<>();
  private Path path;
  private Path manifest;
  private SweepFile<Result> file;

  @BeforeEach
  void nameTheFile(@TempDir Path folder) {
    path = folder.resolve("sample.csv");
    manifest = folder.resolve("sample.csv.sweep");
    file = SweepFile.of(path, "a sample, φ", Result.class);
  }

  private Result compute(GridPoint p) {
    computed.add(p.number());
    if (p.number() == 3) {
      throw new IllegalArgumentException("the force is zero\nat \"φ\" = 1, or so");
    }
    String[] notes = {"plain", "=1+1", "", "", "0011", "δ, \\"};
    return new Result(p.get("n") * p.get("a"), DayOfWeek.of(p.getInt("n")), notes[p.number()]);
  }

  private Grid<Result> finish() {
    Grid<Result> grid = sweep.map(this::compute, file);
    computed.clear();
    return grid;
  }

  private static void edit(Path target, UnaryOperator<String> change) throws IOException {
    String before = Files.readString(target);
    assertThat(change.apply(before)).isNotEqualTo(before);
    Files.writeString(target, change.apply(before));
  }

  private void assertRefused(Runnable call, String... message) throws IOException {
    byte[] rows = Files.readAllBytes(path);
    byte[] record = Files.readAllBytes(manifest);
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContainingAll(message);
    assertThat(path).hasBinaryContent(rows);
    assertThat(manifest).hasBinaryContent(record);
    assertThat(computed).isEmpty();
  }

  private void assertRefusedAfter(Path target, UnaryOperator<String> change, String... message)
      throws IOException {
    byte[] sound = Files.readAllBytes(target);
    edit(target, change);
    assertRefused(this::finish, message);
    assertRefused(file::load, message);
    Files.write(target, sound);
  }

  @Test
  void aFinishedFileLoadsAndIsNotComputedAgain() {
    Grid<Result> expected = sweep.map(this::compute);
    assertThat(finish()).isEqualTo(expected).isEqualTo(file.load());
    Progress last = sweep.write(this::compute, file);
    assertThat(computed).isEmpty();
    assertThat(last.done()).isEqualTo(6);
    assertThat(last.failed()).isEqualTo(1);
    assertThat(manifest).content(UTF_8).containsPattern("\nlibrary,'?\\d+\\.\\d+");
  }

  @Test
  void theSampleOfVersionOneLoadsAndIsWhatWeWrite() throws IOException {
    Grid<Result> expected = finish();
    List<String> written = Files.readAllLines(path);
    for (Path target : List.of(path, manifest)) {
      try (InputStream in = getClass().getResourceAsStream("sweep-v1/" + target.getFileName())) {
        Files.write(target, in.readAllBytes());
      }
    }
    assertThat(file.load()).isEqualTo(expected);
    assertThat(Files.readAllLines(path)).isEqualTo(written);
    edit(path, text -> text.substring(0, text.length() - 9));
    assertThat(finish()).isEqualTo(expected);
  }

  @Test
  void theRowsOfTheFirstReleaseAreRespelledWhenTheyResume() throws IOException {
    record Flagged(boolean F, String NA) {}
    String[] notes = {"NA", "null", "plain", "T"};
    SerializableFunction<GridPoint, Flagged> function =
        p -> {
          computed.add(p.number());
          return new Flagged(p.number() % 2 == 0, notes[p.number()]);
        };
    for (Path target : List.of(path, manifest)) {
      String name = target.getFileName().toString().replace("sample", "sweep-v1/flags");
      try (InputStream in = getClass().getResourceAsStream(name)) {
        Files.write(target, in.readAllBytes());
      }
    }
    SweepFile<Flagged> flags = SweepFile.of(path, "true", Flagged.class);
    Grid<Flagged> old = flags.load();
    assertThat(old.atIndex(0)).isEqualTo(new Flagged(true, "NA"));
    assertThat(path).content().contains("\n0,true,NA,");

    edit(path, text -> "\ufeff" + text.stripTrailing().replace("\n", "\r\n"));
    assertThat(Sweep.over(Axis.integers("T", 0, 3)).map(function, flags)).isEqualTo(old);
    assertThat(computed).containsExactly(3);
    assertThat(Files.readAllLines(path))
        .map(line -> line.substring(0, line.lastIndexOf(',')))
        .containsExactly(
            "T,F,NA,failure,cell",
            "0,TRUE,'NA,,0",
            "1,FALSE,'null,,1",
            "2,TRUE,plain,,2",
            "3,FALSE,'T,,3");
    assertThat(path.getParent().toFile().list()).containsOnly("sample.csv", "sample.csv.sweep");
  }

  @Test
  void aSweepStopsRatherThanWriteOverTheRowsOfAnother() throws IOException {
    finish();
    String whole = Files.readString(path);
    edit(path, text -> text.substring(0, text.indexOf("3,-0.1")));
    Sweep overtaken =
        sweep.withProgress(
            progress -> {
              try {
                if (!progress.isLast()) {
                  Files.writeString(path, whole);
                }
              } catch (IOException e) {
                throw new AssertionError(e);
              }
            });
    assertThatThrownBy(() -> overtaken.write(p -> new Result(0, DayOfWeek.MONDAY, ""), file))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("another program has changed the file");
    assertThat(Files.readString(path)).isEqualTo(whole);
  }

  @Test
  void aFileTornAtAnyByteResumesWithJustTheMissingCells() throws IOException {
    finish();
    byte[] whole = Files.readAllBytes(path);
    for (int length = 0; length <= whole.length; length++) {
      Files.write(path, Arrays.copyOf(whole, length));
      long lines = new String(whole, 0, length, UTF_8).chars().filter(c -> c == '\n').count();
      assertThat(file.loadPartial().size()).isEqualTo(6);
      computed.clear();
      sweep.write(this::compute, file);
      assertThat(path).hasBinaryContent(whole);
      assertThat(computed).hasSize(6 - (int) Math.max(0, lines - 1));
    }
  }

  @Test
  void zerosLeftByAPowerCutAreDropped() throws IOException {
    Grid<Result> expected = finish();
    edit(path, text -> text.substring(0, text.indexOf("3,-0.1")) + "\0".repeat(20_000));
    assertThat(finish()).isEqualTo(expected);
  }

  @Test
  void aTornManifestIsWrittenAgain() throws IOException {
    Files.writeString(manifest, "trisphere swe");
    assertThat(finish().size()).isEqualTo(6);
  }

  @Test
  void deletedRowsAreComputedAgain() throws IOException {
    Grid<Result> expected = finish();
    List<String> lines = new ArrayList<>(Files.readAllLines(path));
    lines.removeAll(List.of(lines.get(1), lines.get(3), lines.get(4)));
    Files.write(path, lines);
    assertThatIllegalStateException().isThrownBy(file::load).withMessageContaining("3 of 6 cells");
    assertThat(file.loadPartial().cell(0, 0).failure()).contains("not computed yet");
    assertThat(sweep.map(this::compute, file)).isEqualTo(expected);
    assertThat(computed).containsExactly(0, 2, 3);
  }

  @Test
  void cancellingKeepsTheFinishedCellsAndNotTheInterruptedOne() {
    Sweep cancelling = sweep.withCancellation(() -> computed.contains(-1));
    assertThatThrownBy(
            () ->
                cancelling.write(
                    p -> {
                      if (p.number() == 2) {
                        computed.add(-1);
                        try {
                          Thread.sleep(100_000);
                        } catch (InterruptedException e) {
                          throw new IllegalStateException(e);
                        }
                      }
                      return compute(p);
                    },
                    file))
        .isInstanceOf(CancellationException.class);
    computed.clear();
    sweep.write(this::compute, file);
    assertThat(computed).containsExactly(2, 3, 4, 5);
  }

  @Test
  void anotherJobIsRefusedWithTheDifferenceNamed() throws IOException {
    finish();
    assertRefused(() -> Sweep.over(A, N).write(this::compute, file), "axes are [n, a], not [a, n]");
    assertRefused(
        () -> Sweep.over(Axis.integers("n", 1, 4), A).write(this::compute, file),
        "n = {1, 2, 3}, not n = {1, 2, 3, 4}");
    assertRefused(
        () -> Sweep.over(N, Axis.of("a", -0.1, Math.nextUp(2e-12))).write(this::compute, file),
        "axis a has 2.0E-12 at index 1, not 2.000000000000000");
    SweepFile<Result> relabelled = SweepFile.of(path, "other", Result.class);
    assertRefused(() -> sweep.write(this::compute, relabelled), "\"a sample, φ\", not \"other\"");
    assertRefused(relabelled::load, "not \"other\"");
    assertRefused(
        SweepFile.of(path, file.label(), Double.class)::load,
        "columns are [speed (number), day (text), note (text)], not [value (number)]");
    assertRefusedAfter(manifest, text -> text.replace("format,1", "format,2"), "format 2, newer");
  }

  @Test
  void anAlteredFileIsRefusedWithTheLineNamed() throws IOException {
    finish();
    assertRefusedAfter(path, t -> t.replace("-0.30000000000000004", "-0.3"), "Line 6", "checksum");
    assertRefusedAfter(path, t -> t.replace("'0011", "11"), "Line 6", "checksum");
    assertRefusedAfter(
        path, t -> t.replace("plain", "plain,more"), "Line 2", "9 fields instead of 8");
    assertRefusedAfter(path, t -> t.replace(',', ';'), "must begin with \"n,a,speed,");
    assertRefusedAfter(path, t -> t.replace("speed,day", "day,speed"), "must begin with");
    assertRefusedAfter(path, t -> t + t.lines().toList().get(1) + "\n", "Line 8", "repeats cell 0");
    assertRefusedAfter(path, t -> t + "Total,7", "\"Total,7\", is not a row");
    assertRefusedAfter(path, t -> "my notes", "begins with \"my notes\"");
    assertRefusedAfter(manifest, t -> t.replace("n,1,3", "n,1,4"), "altered or damaged");
    Files.writeString(path, Files.readString(path), UTF_16);
    assertRefused(this::finish, "UTF-16");
  }

  @Test
  void harmlessChangesOfFormAreAccepted() throws IOException {
    Grid<Result> expected = finish();
    String text = Files.readString(path);
    edit(manifest, t -> "\ufeff" + t.replace("\n", "\r\n"));
    for (String form :
        List.of(
            "\ufeff" + text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.replace("plain", "\"plain\""),
            text + "\n,,,,,,,\n",
            text.stripTrailing())) {
      Files.writeString(path, form);
      assertThat(file.load()).isEqualTo(expected);
      assertThat(finish()).isEqualTo(expected);
    }
  }

  @Test
  void filesThatAreNotOursAreLeftAlone() throws IOException {
    Files.writeString(path, "precious,data");
    assertThatIllegalArgumentException()
        .isThrownBy(this::finish)
        .withMessageContaining("not a sweep file");
    assertThatIllegalArgumentException()
        .isThrownBy(file::load)
        .withMessageContaining("not a sweep file");
    assertThat(path).hasContent("precious,data");
    assertThat(manifest).doesNotExist();

    Files.move(path, manifest);
    assertThatIllegalArgumentException()
        .isThrownBy(this::finish)
        .withMessageContaining("in the way");
    assertThat(manifest).hasContent("precious,data");
  }

  @Test
  void anExportNeverReplacesASweepFile() throws IOException {
    Grid<Result> slice = finish().slice("n", 1);
    assertRefused(() -> slice.writeCsv(path), "is a sweep file");
  }

  @Test
  void deletingTheCsvStartsAfresh() throws IOException {
    finish();
    Files.delete(path);
    SweepFile<Double> other = SweepFile.of(path, "other", Double.class);
    assertThat(Sweep.over(N).map(p -> p.get("n"), other).values()).containsExactly(1.0, 2.0, 3.0);
  }

  @Test
  void writingMakesMissingFoldersAndLoadingDoesNot() {
    SweepFile<Result> deep = SweepFile.of(path.resolveSibling("new/er/a.csv"), "", Result.class);
    assertThatThrownBy(deep::load).isInstanceOf(UncheckedIOException.class);
    assertThat(path.resolveSibling("new")).doesNotExist();
    Grid<Result> written = sweep.map(this::compute, deep);
    assertThat(deep.load()).isEqualTo(written);
  }

  @Test
  void aBadPathFailsBeforeAnyCellIsComputed() throws IOException {
    Path plain = Files.createFile(path.resolveSibling("plain"));
    SweepFile<Result> lost = SweepFile.of(plain.resolve("sample.csv"), "", Result.class);
    assertThatThrownBy(() -> sweep.write(this::compute, lost))
        .isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(lost::load).isInstanceOf(UncheckedIOException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> sweep.write(this::compute, SweepFile.of(path.getParent(), "", Result.class)))
        .withMessageContaining("must be a file");
    assertThat(computed).isEmpty();
  }

  @Test
  void longAxesAndAwkwardNamesSurvive() {
    Sweep awkward = Sweep.over(Axis.logarithmic("=δ,\n", 1e-9, 1, 2500), Axis.of("cell", 5, 3));
    assertThat(awkward.map(GridPoint::number, SweepFile.of(path, "", Integer.class)))
        .isEqualTo(awkward.map(GridPoint::number));
    assertThat(path).content(UTF_8).startsWith("\"'=δ,\\n\",cell,value,failure,cell_2,check\n");
  }

  @Test
  void aFolderOfPartsLoads() throws IOException {
    SweepRows rows = sweep.rows(this::compute, file.label(), file.columns());
    Path folder = path.getParent();
    Files.writeString(folder.resolve("_manifest.sweep"), rows.manifest());
    for (int part = 0; part < 3; part++) {
      Files.write(
          folder.resolve("part-" + part),
          List.of(rows.header(), rows.row(part + 3), rows.row(part)));
    }
    assertThat(SweepFile.of(folder, file.label(), Result.class).load())
        .isEqualTo(sweep.map(this::compute));
  }
}
