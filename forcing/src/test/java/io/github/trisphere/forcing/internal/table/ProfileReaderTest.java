package io.github.trisphere.forcing.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.trisphere.forcing.FourierFit;
import io.github.trisphere.forcing.PhaseUnit;
import io.github.trisphere.forcing.TableFormat;
import io.github.trisphere.forcing.Tabulated;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileReaderTest {
  private static final String RADIANS = "0,1.5\n1.570796,1.25\n3.141593,0.5\n4.712389,0.75\n";
  private static final String DEGREES = "0,1.5\n90,1.25\n180,0.5\n270,0.75\n";
  private static final String CLEAN = "phase,force\n" + RADIANS;
  private static final double[] FORCES = {1.5, 1.25, 0.5, 0.75};

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("beat.csv"), text);
  }

  private static void assertIsTheProfile(Tabulated profile) {
    assertThat(profile.forces()).containsExactly(FORCES);
    assertThat(profile.phases())
        .containsExactly(new double[] {0, Math.PI / 2, Math.PI, 1.5 * Math.PI}, within(1e-6));
  }

  static Stream<String> asPeopleSaveIt() {
    String german = RADIANS.replace(',', ';').replace('.', ',');
    String spaced = RADIANS.replace(",", "   ");
    return Stream.of(
        CLEAN,
        RADIANS,
        CLEAN.strip(),
        "phase (deg),0,90,180,270\nforce,1.5,1.25,0.5,0.75\n",
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\n\n,\n"),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        CLEAN.replaceAll("[^,\n]+", " \"$0\""),
        CLEAN + "6.2832,1.5\n",
        CLEAN + "# the end\n",
        CLEAN.replace("1.25\n", "1.25  # peak\n"),
        CLEAN.replace("1.25", "+1.25E+00").replace("0.5", ".5"),
        CLEAN.replace("1.25", "１．２５"),
        "```csv\n" + CLEAN + "```\n",
        "phase/pi, force\n0, 1.5\n0.5, 1.25\n1, 0.5\n1.5, 0.75\n",
        "phase,force\n-,-\n" + RADIANS,
        german,
        german.replace(';', ' '),
        german.replace(';', '\t'),
        "sep=;\nPHASE;Kraft [pN]\n" + german,
        "phase,force\n" + german.replaceAll("[^;\n]+", "\"$0\"").replace(';', ','),
        "Force profile, cell 3\nfps,500\n\n" + CLEAN,
        "Force profile\n" + RADIANS,
        "\"Cell 3\" at rest\n" + CLEAN,
        "# a \"quote\n# 1, 2\n" + CLEAN,
        "# phase, force\nx,y\n" + RADIANS,
        "Force against phase, cell 3 run 2\nphase (rad)   force (pN)\n-----  -----\n" + spaced,
        "Phase angle   Driving force\n" + spaced,
        "  0 1.5\n1.570796\t1.25\n3.141593\t0.5\n4.712389\t0.75\n",
        "# phase_deg force\n" + DEGREES.replace(',', ' '),
        "Phase (°),Force (pN)\n" + DEGREES,
        "phaseDeg,F\n" + DEGREES,
        "\"Phase\n(degrees)\",Force\n" + DEGREES,
        "Phase,Force\ndeg,pN\n" + DEGREES,
        "angle [deg],speed\n" + DEGREES,
        "phase,force\n" + DEGREES.replace(",", "°,"),
        "phase/2π,force\n0,1.5\n0.25,1.25\n0.5,0.5\n0.75,0.75\n1,1.5\n",
        "phase (turns),force\n0.5,0.5\n0,1.5\n0.75,0.75\n0.25,1.25\n",
        "φ,F\n−3.141593,0.5\n−1.570796,0.75\n0,1.5\n1.570796,1.25\n3.141593,0.5\n",
        "force sd,force,note,phase (deg)\n.1,1.5,\"a, b\",0\n.1,1.25,,90\n,.5,c,180\n.1,.75,,270\n",
        ",phase (deg),force\n0,0,1.5\n1,90,1.25\n2,180,0.5\n3,270,0.75\n",
        "\"deg\" \"force\"\n\"1\" 0 1.5\n\"2\" 90 1.25\n\"3\" 180 0.5\n\"4\" 270 0.75\n");
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void givesTheSameProfileAsACleanFile(String text) throws IOException {
    assertIsTheProfile(Tabulated.read(file(text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void findsTheEncoding(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    String text = "Phase (°),Force (µN)\r\n" + DEGREES;
    Path file = folder.resolve("beat.txt");
    if (!encoding.equals("UTF-32LE")) {
      assertIsTheProfile(Tabulated.read(Files.writeString(file, text, charset)));
    }
    if (encoding.startsWith("UTF")) {
      assertIsTheProfile(Tabulated.read(Files.writeString(file, "\ufeff" + text, charset)));
      assertIsTheProfile(Tabulated.read(Files.writeString(file, "\ufeff" + RADIANS, charset)));
    }
  }

  static Stream<Arguments> ambiguousOrWrong() {
    return Stream.of(
        arguments("phase,force\n" + DEGREES, "line 5", "PhaseUnit.DEGREES"),
        arguments("0,1\n0.25,2\n0.5,1\n0.75,3\n", "line 4", "PhaseUnit.TURNS"),
        arguments("phase,force\n0,1\n25,2\n50,1\n75,3\n", "line 5", "PhaseUnit.PERCENT_OF_CYCLE"),
        arguments("phase (rad),force\n" + DEGREES, "line 5", "unit of phase"),
        arguments("phase (deg),force\n" + RADIANS, "line 5", "unit of phase"),
        arguments(CLEAN.replace("1.25", ""), "line 3", "force in column 2 is missing"),
        arguments(CLEAN.replace("0,1.5", "0,"), "line 2", "missing"),
        arguments(CLEAN.replace("0,1.5", "NA,NA"), "line 2", "not a number"),
        arguments(RADIANS.replace("0,1.5", "0,n/a"), "line 1", "not a number"),
        arguments(RADIANS.replace("0,1.5", ",1.5"), "line 1", "missing"),
        arguments(CLEAN.replace("1.570796", "#N/A"), "line 3", "not a number"),
        arguments(CLEAN.replace("1.570796", "#DIV/0!"), "line 3", "not a number"),
        arguments(CLEAN.replace("1.25", "NaN"), "line 3", "not a number"),
        arguments(CLEAN.replace("1.25", "1e999"), "line 3", "too large"),
        arguments(CLEAN.replace("1.25", "1,25"), "line 3", "decimal comma"),
        arguments(CLEAN.replace("1.25", "\"1,25\""), "line 3", "one mark"),
        arguments(CLEAN.replace("1.25", "\"1,250\""), "line 3", "one mark"),
        arguments(CLEAN + "3.141593,0.6\n", "line 4 and line 6", "two forces"),
        arguments(CLEAN + "6.283,1.6\n", "line 2 and line 6", "two forces"),
        arguments(CLEAN + "mean,1.0\n", "line 6", "start the line with #"),
        arguments("id,phase,force\na,0,1\nb,1,2\nc,4,1\nTotal,5,4\n", "line 5", "a total"),
        arguments(CLEAN + CLEAN, "line 6", "not a number"),
        arguments("phase,force,note\n0,1,\n1,2,\"\n2,1,\"\n3,2,\n5,1,\n", "line 3", "quotation"),
        arguments("phase force sd\n0 1 .1\n2 .1\n3 2 .1\n5 1 .1\n", "line 3", "one cell for each"),
        arguments("time,force\n" + RADIANS, "line 1", "withColumns"),
        arguments("force,x\n" + RADIANS, "line 1", "withColumns"),
        arguments("phase,force l,force r\n0,1,2\n2,1,2\n4,1,2\n", "line 1", "withColumns"),
        arguments("1,0,2\n2,2,3\n3,4,2\n", "line 1", "withColumns"),
        arguments("deg;force\n0;1,500\n120;1,250\n240;2,125\n", "line 2", "withDecimalMark"),
        arguments("deg;force\n0;1.500\n120;950\n240;1.125\n", "line 2", "withDecimalMark"),
        arguments("", "empty", "a phase and a force"),
        arguments("phase,force\n", "no line has two numbers", "a phase and a force"),
        arguments("PK\3\4\0\0 and so on", "not a text file", "CSV"));
  }

  @ParameterizedTest
  @MethodSource("ambiguousOrWrong")
  void namesThePlaceAndTheMend(String text, String place, String mend) throws IOException {
    Path file = file(text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.read(file))
        .withMessageContainingAll("beat.csv", place, mend);
  }

  @Test
  void optionsSettleWhatTheFileLeavesOpen() throws IOException {
    TableFormat degrees = TableFormat.standard().withPhaseUnit(PhaseUnit.DEGREES);
    assertIsTheProfile(Tabulated.read(file(DEGREES), degrees));
    Path wide = file("b (pN);a;c\n1,500;0;9\n1,250;90;9\n0,5;180;9\n0,75;270;9\n");
    assertIsTheProfile(Tabulated.read(wide, degrees.withColumns(2, 1)));
    assertIsTheProfile(Tabulated.read(wide, degrees.withColumns("A", "b")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.read(wide, degrees.withColumns("a", "z")))
        .withMessageContainingAll("\"z\"", "\"b (pN)\"");
    Path marks = file("0;1,500\n120;1,250\n240;2,125\n");
    assertThat(Tabulated.read(marks, degrees.withDecimalMark(',')).at(0)).isEqualTo(1.5);
    assertThat(Tabulated.read(marks, degrees.withDecimalMark('.')).at(0)).isEqualTo(1500);
    Path radians = file("phase (rad),force\n" + RADIANS);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.read(radians, degrees))
        .withMessageContaining("the option says degrees");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"31 ℃, 18 µm, 45 ㎡, № 29\"",
        "\"1;2;3|4|5\t6\t7 8 9,10,11\"",
        "\"said \"\"3 4 5\"\" twice\"",
        "\"first line\nat 18 and 19\"",
        "cell 3 run 2",
        "at 1 2 3 4",
        "a;1;2;3",
        "a|1|2",
        "a, 1, 2",
        "a,1,2"
      })
  void numbersInANoteChooseNeitherTheSeparatorNorTheColumns(String note) throws IOException {
    for (String by : new String[] {",", ";", "\t", "|", " "}) {
      String rows = RADIANS.replace(",", by);
      String noted = rows.replace("\n", by + note + "\n");
      assertIsTheProfile(Tabulated.read(file(String.join(by, "phase", "force", "note\n") + noted)));
      assertIsTheProfile(Tabulated.read(file(String.join(by, "a", "b", "remarks\n") + noted)));
      if (note.startsWith("\"") || !note.contains(by)) {
        assertIsTheProfile(Tabulated.read(file(noted)));
        String noteFirst = rows.replaceAll("(?m)^(?=.)", note + by);
        assertIsTheProfile(
            Tabulated.read(file(String.join(by, "note", "phase", "force\n") + noteFirst)));
      }
    }
  }

  @Test
  void aColumnOfNotesIsNoDataEvenIfTheyAreNumbers() throws IOException {
    assertIsTheProfile(Tabulated.read(file("a,b,note\n" + RADIANS.replace("\n", ",29\n"))));
    Path file = file("phase,note\n" + RADIANS);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.read(file))
        .withMessageContaining("cannot tell which");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n1.25\n0.5\n0.75\n",
        "force (pN)\n1.5\n1.25\n0.5\n0.75\n",
        "Table 2 of 3\nDriving force\npN\n1.5\n1.25\n0.5\n0.75\n",
        "# cell 3\n\"1.5\"\n\"1.25\"\n\"0.5\"\n\"0.75\"\n",
        "1,5\n1,25\n0,5\n0,75\n",
        "Kraft\n1,5\n1,25\n0,5\n0,75\n",
        "force,note\n1.5,cell 3 run 2\n1.25,at 1 2\n0.5,at 3 4\n0.75,\n",
        "force,sd\n1.5,.1\n1.25,.1\n0.5,.1\n0.75,.1\n",
        "1.5,1.25,0.5,0.75",
        "1.5, 1.25, 0.5, 0.75\n",
        "1.5 1.25 0.5 0.75\n",
        "1,5;1,25;0,5;0,75\n",
        "1,5 1,25 0,5 0,75\n",
        "Cell 3\nforce (pN)\t1.5\t1.25\t0.5\t0.75\n"
      })
  void forcesWithoutPhasesNeedTheOptionThatTheMessageNames(String text) throws IOException {
    Path file = file(text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.read(file))
        .withMessageContaining("withEvenPhases()");
    assertIsTheProfile(Tabulated.read(file, TableFormat.standard().withEvenPhases()));
  }

  @Test
  void evenPhasesGuessNothing() throws IOException {
    TableFormat even = TableFormat.standard().withEvenPhases();
    Path closed = file("1.5\n1.25\n0.5\n0.75\n1.5\n");
    assertRefused(closed, even, "line 5", "withPeriod(4)", "withPeriod(5)");
    assertIsTheProfile(Tabulated.read(closed, even.withPeriod(4)));
    assertThat(Tabulated.read(closed, even.withPeriod(5)).size()).isEqualTo(5);

    Path several = file("cis,trans\n2,1.5\n1,1.25\n2,0.5\n3,0.75\n");
    assertRefused(several, even, "line 1", "withEvenPhases(column)");
    assertIsTheProfile(Tabulated.read(several, even.withEvenPhases(2)));
    assertIsTheProfile(Tabulated.read(several, even.withEvenPhases("trans")));

    Path commas = file("force, pN\n1,5\n1,25\n0,5\n0,75\n");
    assertRefused(commas, even, "line 2", "withDecimalMark");
    assertIsTheProfile(Tabulated.read(commas, even.withDecimalMark(',')));
    assertThat(Tabulated.read(file("sample,force\n0,18\n1,14\n2,6\n"), even).forces())
        .containsExactly(18, 14, 6);

    assertRefused(file("1.5,1.25,,0.75\n"), even, "missing");
    assertRefused(file("NaN,1.25,0.5,0.75\n"), even, "not a number");
    assertRefused(file("NaN\n1.25\n0.5\n0.75\n"), even, "line 1", "not a number");
    assertRefused(file("force\n\n1.25\n0.5\n0.75\n"), even, "line 2", "missing");
    assertRefused(file("force\nabout 1.5\n1.25\n0.5\n0.75\n"), even, "line 2", "not a number");
    assertRefused(file("#DIV/0!\n1.25\n0.5\n0.75\n"), even, "line 1", "not a number");
    assertRefused(file("force\nn/a\n1.25\n0.5\n0.75\n"), even, "line 2", "not a number");
    assertRefused(file("force\n1.5\n\n0.5\n0.75\n1\n"), even, "line 3", "missing");
  }

  @ParameterizedTest
  @CsvSource({"phase,0,20", "phase,1,20", "phase,0,6", "phase,0,7", "phase,0,100", "k,0,12"})
  void phasesThatCountSamplesNeedThePeriodThatTheMessageNames(String heading, int from, int count)
      throws IOException {
    StringBuilder text = new StringBuilder(heading + ",force\n");
    for (int k = from; k < from + count; k++) {
      text.append(k).append(',').append(1 + 0.4 * Math.sin(2 * Math.PI * k / count)).append('\n');
    }
    Path file = file(text.toString());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FourierFit.read(file, 1))
        .withMessageContaining("withPeriod(" + count + ")")
        .withMessageNotContainingAny("radians", "RADIANS");
    FourierFit fit = FourierFit.read(file, TableFormat.standard().withPeriod(count), 1);
    assertThat(fit.profile().sineCoefficient(1)).isCloseTo(0.4, within(1e-14));
  }

  @Test
  void aPeriodLetsATimeStandForThePhase() throws IOException {
    TableFormat period = TableFormat.standard().withPeriod(20);
    for (String heading : new String[] {"time (ms)", "frame", "phase (ms)"}) {
      Path file = file(heading + ",force\n0,1.5\n5,1.25\n10,0.5\n15,0.75\n");
      assertRefused(file, TableFormat.standard(), "withPeriod");
      assertIsTheProfile(Tabulated.read(file, period));
    }
    assertRefused(file("phase (deg),force\n" + DEGREES), period, "degrees", "a beat is 20");
  }

  private static void assertRefused(Path file, TableFormat format, String... words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.read(file, format))
        .withMessageContainingAll(words);
  }

  @Test
  void aFitTakesSeveralBeatsWithDifferentForces() throws IOException {
    Path file = file("phase (deg),force\n" + DEGREES + "360,1.7\n450,1.25\n540,0.3\n630,0.75\n");
    assertThat(FourierFit.read(file, 1).profile().cosineCoefficient(1))
        .isCloseTo(0.6, within(1e-14));
  }

  @Test
  void refusesFilesPastTheLimitOrAbsent() throws IOException {
    for (String text : new String[] {"1".repeat(TextFile.MAX_BYTES + 1), "1,2\n".repeat(200_001)}) {
      Path file = file(text);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Tabulated.read(file))
          .withMessageContaining("10 MB, 200,000 lines");
    }
    assertThatExceptionOfType(UncheckedIOException.class)
        .isThrownBy(() -> Tabulated.read(folder.resolve("absent.csv")))
        .withMessageContainingAll("absent.csv", "no such file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "phase,frame,temperature",
        "phase,time,x",
        "phase,force_sd,n",
        "frame,x,force",
        "t,x,y"
      })
  void aLeftOverColumnIsNeitherThePhaseNorTheForce(String header) throws IOException {
    Path file = file(header + "\n0,0,2\n2,2,3\n4,4,2\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.read(file))
        .withMessageContainingAll("line 1", "withColumns");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"phase,speed,temperature", "phase,phase speed (rad/s),sd", "rad,force,frame"})
  void aHeadingPicksOutTheForceOrTheSpeed(String header) throws IOException {
    assertIsTheProfile(Tabulated.read(file(header + "\n" + RADIANS.replace("\n", ",7\n"))));
  }

  @ParameterizedTest
  @CsvSource({
    "phase (π rad),2",
    "phase/pi,2",
    "φ/π,2",
    "phase [rad/π],2",
    "phase in units of pi,2",
    "phase_over_pi,2",
    "phase (multiples of pi),2",
    "phase (% cycle),100",
    "phase %,100",
    "phase_pct,100",
    "Phase (per cent of beat),100",
    "phase (percent of cycle),100",
    "phase (0-100%),100",
    "phase (2π rad),1",
    "phase/(2*pi),1",
    "phase (fraction of cycle),1",
    "phase (0-360 deg),360",
    "beat phase (deg),360",
    "phase (0 to 2π),6.2831853",
    "phase (rad mod 2pi),6.2831853",
    "phase (φ),6.2831853",
    "phase (-),6.2831853"
  })
  void readsTheUnitOfPhase(String heading, double beat) throws IOException {
    StringBuilder text = new StringBuilder(heading + ",force\n");
    for (int k = 0; k < 4; k++) {
      text.append(beat * k / 4).append(',').append(FORCES[k]).append('\n');
    }
    assertIsTheProfile(Tabulated.read(file(text.toString())));
  }

  @ParameterizedTest
  @CsvSource({
    "phase (mrad),mrad",
    "phase_mrad,mrad",
    "phase [gon],gon",
    "phase/ms,ms",
    "phase (rad/s),rad/s",
    "phase (10 deg),10 deg",
    "phase (π/2),π/2",
    "phase in furlongs,furlongs"
  })
  void refusesAnUnknownUnitByNameUnlessAnOptionGivesOne(String heading, String unit)
      throws IOException {
    Path file = file(heading + ",force\n" + RADIANS);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.read(file))
        .withMessageContainingAll("line 1", unit, "not recognised");
    assertIsTheProfile(
        Tabulated.read(file, TableFormat.standard().withPhaseUnit(PhaseUnit.RADIANS)));
  }
}
