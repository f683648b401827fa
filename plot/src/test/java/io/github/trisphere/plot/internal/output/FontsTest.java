package io.github.trisphere.plot.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class FontsTest {
  private static final List<String> FILES = List.of("a.png", "a.svg", "a.pdf");
  private static final Figure FIGURE =
      Plots.of(phase -> 1, phase -> 2)
          .withTitle("The rate δ̇ of a flagellum")
          .withYLabel("mean force F̄ (pN)")
          .withPanelLetters(true);

  @TempDir Path folder;

  /** Saves the figure in every format. */
  public static void main(String[] args) {
    FILES.forEach(name -> FIGURE.save(Path.of(args[0], name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"δ̇", "θ̈", "F̄", "x̂ Ω̃", "i̇ j̈", "e\u0301 A\u030a", "q̣̄", "a של b"})
  void textInAPdfLiesWhereItDoesInAnImage(String text) throws Exception {
    Consumer<Graphics2D> drawing =
        g -> {
          g.setRenderingHint(
              RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
          g.setColor(Color.WHITE);
          g.fillRect(0, 0, 600, 240);
          Typeface.write(g, text, 300, 120, 150);
        };
    BufferedImage image = new BufferedImage(600, 240, BufferedImage.TYPE_INT_RGB);
    drawing.accept(image.createGraphics());
    int[] expected = Pictures.pixels(image);
    try (PDDocument pdf = Loader.loadPDF(PdfEncoder.of(600, 240, drawing))) {
      int[] actual = Pictures.pixels(new PDFRenderer(pdf).renderImageWithDPI(0, 96));
      assertThat(strayInk(expected, actual)).as("missing from the PDF").isZero();
      assertThat(strayInk(actual, expected)).as("only in the PDF").isZero();
    }
  }

  /** Counts the dark pixels of one picture that have no ink within a pixel in the other. */
  private static long strayInk(int[] one, int[] other) {
    return IntStream.range(601, one.length - 601)
        .filter(i -> (one[i] & 255) < 64)
        .filter(
            i ->
                IntStream.of(-601, -600, -599, -1, 0, 1, 599, 600, 601)
                    .allMatch(step -> (other[i + step] & 255) > 250))
        .count();
  }

  @ParameterizedTest(name = "fonts: [{0}]")
  @ValueSource(strings = {"", "DejaVuSerif.ttf"})
  @EnabledOnOs(OS.LINUX)
  void filesDoNotDependOnTheSystemsFonts(String font) throws Exception {
    Path fonts = Files.createDirectory(folder.resolve("fonts"));
    if (!font.isEmpty()) {
      try (InputStream in =
          getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + font)) {
        Files.copy(in, fonts.resolve(font));
      }
    }
    Path configuration =
        Files.writeString(
            folder.resolve("fonts.conf"),
            "<fontconfig><dir>%s</dir><cachedir>%s</cachedir></fontconfig>"
                .formatted(fonts, folder.resolve("cache")));
    Map<String, String> environment = Map.of("FONTCONFIG_FILE", configuration.toString());

    assertThat(OtherJvm.run(FontsTest.class, environment, folder, folder.resolve("there")))
        .isEmpty();

    for (String name : FILES) {
      assertThat(folder.resolve("there").resolve(name))
          .hasSameBinaryContentAs(FIGURE.save(folder.resolve(name)));
    }
  }

  @Test
  void anSvgCarriesItsLetters() throws Exception {
    Document svg = Pictures.svg(FIGURE, folder);
    String style = svg.getElementsByTagName("style").item(0).getTextContent();
    byte[] file = Base64.getDecoder().decode(style.replaceAll(".*base64,|\\).*", ""));
    try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
      var glyphs = font.getUnicodeCmapLookup();
      assertThat("δ̇φπT2".codePoints().map(glyphs::getGlyphId)).doesNotContain(0);
      assertThat(glyphs.getGlyphId('Z')).isZero();
    }
    assertThat(svg.getDocumentElement().getAttribute("font-family")).endsWith("sans-serif");
  }
}
