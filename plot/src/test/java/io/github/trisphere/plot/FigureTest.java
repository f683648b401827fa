package io.github.trisphere.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
  private static final Figure FIGURE = Plots.of(phase -> 1 + 0.5 * Math.cos(phase));

  @TempDir Path folder;

  @Test
  void markupInTitlesAndLabelsStaysText() throws Exception {
    String title = "a < b & \"c\" 'd' </text><script>]]>";
    Figure figure = FIGURE.withTitle(title).withXLabel("<φ>").withYLabel("bell\u0007 &amp;");
    assertThat(Pictures.texts(figure, folder)).contains(title, "<φ>", "bell  &amp;");
    assertThat(Pictures.svg(figure, folder).getElementsByTagName("script").getLength()).isZero();
  }

  @Test
  void aLongTitleWrapsAndLosesNoWord() throws Exception {
    String title = "word ".repeat(40).trim();
    List<String> lines =
        Pictures.texts(FIGURE.withTitle(title), folder).stream()
            .filter(text -> text.contains("word"))
            .map(String::trim)
            .toList();
    assertThat(lines).hasSizeGreaterThan(1);
    assertThat(String.join(" ", lines)).isEqualTo(title);
  }

  @Test
  void sizeAndScaleReachTheFiles() throws Exception {
    Figure figure = FIGURE.withSize(400, 300).withScale(2);
    Path file = figure.save(folder.resolve("new/deeper/figure.PNG"));
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(800, 600);
    assertThat(Pictures.pixels(image)).isEqualTo(Pictures.pixels(figure.toImage()));
    assertThat(Pictures.svg(figure, folder).getDocumentElement().getAttribute("viewBox"))
        .isEqualTo("0 0 400 300");
    assertThat(FIGURE.toString())
        .isEqualTo("Figure of a force profile, 720 x 440: use save(Path) or toImage()");
  }

  @Test
  void theSvgIsTheSameInEveryLocaleAndAfterSerialization() throws Exception {
    Figure figure =
        Plots.of(
            Sweep.over(Axis.linear("x", 0, 1, 3), Axis.linear("y", 0, 1, 3)).map(p -> p.get("x")));
    String expected = Files.readString(figure.save(folder.resolve("a.svg")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(figure);
    }
    Figure copy =
        (Figure) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(usual.getLanguage().equals("de") ? Locale.US : Locale.GERMANY);
      assertThat(Files.readString(copy.save(folder.resolve("b.svg")))).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void badRequestsNameTheirCauseAndSpoilNoFile() throws Exception {
    assertThatThrownBy(() -> FIGURE.save(folder.resolve("none/figure.eps")))
        .hasMessageEndingWith("figure.eps, but must be a name that ends in .pdf or .svg or .png");
    assertThat(folder.resolve("none")).doesNotExist();
    Path file = Files.writeString(folder.resolve("kept.svg"), "earlier");
    assertThatThrownBy(() -> FIGURE.save(file.resolve("figure.png")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("kept.svg");
    assertThatThrownBy(() -> Plots.row(FIGURE, FIGURE, FIGURE).withSize(150, 150).save(file))
        .hasMessageContaining("need more room");
    assertThat(file).hasContent("earlier");
    assertThatThrownBy(() -> FIGURE.withSize(0, 300)).hasMessageContaining("width");
    assertThatThrownBy(() -> FIGURE.withXRange(1, 1)).hasMessageContaining("greater than from");
    assertThatThrownBy(() -> FIGURE.withYRange(Double.NaN, 1)).hasMessageContaining("from = NaN");
    assertThatThrownBy(() -> FIGURE.withInset(2, 3)).hasMessageContaining("part of a curve");
    assertThatThrownBy(() -> FIGURE.withSize(9000, 9000).withScale(4).toImage())
        .hasMessageContaining("at most 1e8 pixels");
    assertThatThrownBy(() -> Plots.row()).hasMessageContaining("number of figures");
    assertThatThrownBy(() -> Plots.of(phase -> Math.sqrt(3 - phase)))
        .hasMessageContaining("the force at phase 3.00");
  }

  @Test
  void panelsAreLetteredAndShareALegendOfTheirKind() throws Exception {
    Figure pair = Plots.of(phase -> 1, phase -> 2).withTitle("pair");
    Figure nested = Plots.row(Plots.column(pair, pair), pair);
    assertThat(Pictures.texts(nested, folder))
        .containsOnlyOnce("(a)", "(b)", "(c)", "left", "right")
        .doesNotContain("(d)");
    assertThat(Pictures.texts(nested.withPanelLetters(false).withoutLegend(), folder))
        .contains("pair")
        .doesNotContain("(a)", "left");
  }

  @Test
  void theFontHasEveryGlyphThatFiguresUse() {
    assertThat(Typeface.font(Typeface.TICK).canDisplayUpTo("φδθπ₀−×⁻⁰¹²³⁴⁵⁶⁷⁸⁹")).isEqualTo(-1);
  }

  @Test
  void countsAreWordedAsCounts() {
    Figure figure = Plots.of(Fourier.constant(1));
    assertThatThrownBy(() -> figure.withSize(0, 0)).hasMessageStartingWith("width = 0,");
    assertThatThrownBy(() -> figure.withSize(400, 0)).hasMessageStartingWith("height = 0,");
    assertThat(Plots.animation(Paper.swimmer(Fourier.constant(1))).toString())
        .contains("of 1 beat in");
  }
}
