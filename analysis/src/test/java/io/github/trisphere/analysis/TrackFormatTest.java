package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.trisphere.core.Side;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files of tracked points, as trackers and people write them. */
class TrackFormatTest {
  private static final double PERIOD = 19.3;
  private static final String CLEAN = "frame,x,y\n" + rows("F,X,Y");

  @TempDir Path folder;

  /** Returns a row for each frame F, with the point at X, Y, and U, V a little either side in y. */
  private static String rows(String pattern) {
    StringBuilder text = new StringBuilder();
    for (int frame = 0; frame < 100; frame++) {
      Vector3 point = TrackedBeatTest.ellipse(frame / PERIOD);
      text.append(
              pattern
                  .replace("F", Integer.toString(frame))
                  .replace("T", Text.format("%.3f", frame / 2500.0))
                  .replace("X", Text.format("%.5f", point.x()))
                  .replace("R", Text.format("%.5f", -point.x()))
                  .replace("Y", Text.format("%.5f", point.y()))
                  .replace("U", Text.format("%.5f", point.y() - 0.5))
                  .replace("V", Text.format("%.5f", point.y() + 0.5)))
          .append('\n');
    }
    return text.toString();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("track.csv"), text);
  }

  private static void assertIsTheBeat(TrackedBeat beat) {
    assertThat(beat.period()).isCloseTo(PERIOD, withinPercentage(1e-3));
    assertThat(beat.positionAt(40.5).minus(TrackedBeatTest.ellipse(40.5 / PERIOD)).norm())
        .isLessThan(1e-4);
  }

  static Stream<String> asLabsSaveIt() {
    return Stream.of(
        CLEAN,
        rows("F,X,Y"),
        rows("F X Y 0"),
        "Cell 3, 19 °C\n\nZeit [ms];x [µm];y [µm]\n" + rows("F;X;Y").replace('.', ','),
        "t,x,y\ns,,\n" + rows("F,X,Y"),
        "# t x y\n" + rows("F  X  Y"),
        "time\tx\ty\nms\tµm\tµm\n" + rows("F\tX\tY"),
        "y_um,x_err,x_um,time_s,z_um,note\n" + rows("Y,0.1,X,F,,\"at 1 2 3\""),
        ",y,x,mass,size,frame,particle\n" + rows("F,Y,X,310.5,2.1,F,0"),
        "Track n°\tSlice n°\tX\tY\tDistance\tVelocity\n" + rows("1\tF\tX\tY\t-1\t-1"),
        "scorer,net,net,net\nbodyparts,tip,tip,tip\ncoords,x,y,likelihood\n" + rows("F,X,Y,0.99"),
        "LABEL,ID,POSITION_X,POSITION_Y,POSITION_Z,POSITION_T,FRAME\nLabel,Spot ID,X,Y,Z,T,Frame\n"
            + "Label,Spot ID,X,Y,Z,T,Frame\n,,(micron),(micron),(micron),(sec),\n"
            + rows("idF,F,X,Y,0.0,F,F"),
        CLEAN.replaceAll("(?m)^(0|17|18),.*", "$1,NaN,NaN").replaceAll("(?m)^(5|99),.*", "$1,,"),
        CLEAN.replaceAll("(?m)^(0|17),.*", "$1,NA,#N/A").replaceAll("(?m)^(5|6),.*", "$1,0,0"),
        "frame,x,y\n" + rows("F,X,U\nF,X,V"),
        "frame,node,x,y\n" + rows("F,mid,X,U\nF,tip,X,V"),
        "frame,s,x,y\n" + rows("F,0.5,X,Y") + rows("F,0,X,U") + rows("F,1,X,V"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("asLabsSaveIt")
  void givesTheSameBeatAsACleanFile(String text) throws IOException {
    assertIsTheBeat(TrackedBeat.read(file(text)));
  }

  @Test
  void readsOtherEncodingsAndAThirdCoordinate() throws IOException {
    String text = "t,x (µm),y (µm),z (µm)\r\n" + rows("F,X,Y,U");
    Path file = Files.writeString(folder.resolve("wide.txt"), text, StandardCharsets.UTF_16);
    assertThat(TrackedBeat.read(file).positionAt(0).z()).isCloseTo(2.5, withinPercentage(0.01));
  }

  @Test
  void framesRestoreTimesThatWereRounded() throws IOException {
    TrackedBeat beat = TrackedBeat.read(file("frame,time,x,y\n" + rows("F,T,X,Y")));
    assertThat(beat.frames()).isEqualTo(100);
    assertThat(beat.period()).isCloseTo(PERIOD / 2500, withinPercentage(0.1));
  }

  static Stream<Arguments> ambiguousOrWrong() {
    return Stream.of(
        arguments("", "empty", "a time, x and y"),
        arguments("x,y\n" + rows("X,Y"), "names the time", "withColumns"),
        arguments("frame,x1,y1,x2,y2\n" + rows("F,X,U,X,V"), "more than one", "withColumns"),
        arguments(rows("F,0,X,U\nF,1,X,V"), "no header", "withColumns"),
        arguments(rows("F,T,X,Y"), "no header", "withColumns"),
        arguments("t,x (µm),y (px)\n" + rows("F,X,Y"), "line 1", "differ in unit"),
        arguments(CLEAN.replaceAll("(?m)^7,[^,]*", "7,left"), "line 9", "x in column 2"),
        arguments(CLEAN.replaceAll("(?m)^7,", ","), "line 9", "time in column 1 is missing"),
        arguments("frame,x,y\n" + rows("F,X,Y\nF,R,Y"), "both sides", "withRows"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("ambiguousOrWrong")
  void namesTheCauseAndTheMend(String text, String cause, String mend) throws IOException {
    Path file = file(text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrackedBeat.read(file))
        .withMessageContainingAll("track.csv", cause, mend);
  }

  @Test
  void optionsSettleWhatTheFileLeavesOpen() throws IOException {
    Path both = file("n,side,a (px),b (px)\n" + rows("F,cis,X,Y\nF,trans,R,Y"));
    TrackFormat format = TrackFormat.standard().withColumns("n", "a", "b");
    assertIsTheBeat(TrackedBeat.read(both, format.withRows("side", "Cis")));
    assertThat(TrackedBeat.read(both, format.withColumns(1, 3, 4).withRows("side", "trans")).side())
        .isEqualTo(Side.RIGHT);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrackedBeat.read(both, format.withRows("side", "left")))
        .withMessageContainingAll("\"left\"", "\"cis\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> format.withColumns(1, 2))
        .withMessageContaining("three or four");

    // The cell faces the picture's +x, from (0.5, 0).
    TrackFormat picture =
        TrackFormat.standard().withCellFrame(Vector3.of(0.5, 0), Vector3.of(7, 0));
    assertIsTheBeat(TrackedBeat.read(file("frame,x,y\n" + rows("F,V,R")), picture));
  }
}
