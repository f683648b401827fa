package io.github.trisphere.plot.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.plot.Figure;
import io.github.trisphere.plot.Pictures;
import io.github.trisphere.plot.Plots;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  private static final double[] X = {1e-10, 1e-8};
  private static final Figure CURVE = Plots.curve(X, X).withLogX();

  @TempDir Path folder;

  private PDDocument pdf(Figure figure) throws Exception {
    return Loader.loadPDF(figure.save(folder.resolve("figure.pdf")).toFile());
  }

  @Test
  void aPdfIsVectorsAndTextInEmbeddedFonts() throws Exception {
    String title = "flow ⟨δ⟩ of φ₀ ) Tj \\( <b> 100%";
    Figure figure = CURVE.withTitle(title).withYLabel("up (µm)").withLabel("model");
    try (PDDocument document = pdf(figure.withPanelLetters(true))) {
      assertThat(new PDFTextStripper().getText(document).replaceAll("\\R", ""))
          .contains(title, "up", "(µm)", "model", "10⁻¹⁰", "(a)");
      assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(540);
      PDResources page = document.getPage(0).getResources();
      PDResources used =
          ((PDFormXObject) page.getXObject(page.getXObjectNames().iterator().next()))
              .getResources();
      assertThat(used.getXObjectNames()).as("images").isEmpty();
      assertThat(used.getFontNames()).hasSize(2);
      for (COSName name : used.getFontNames()) {
        assertThat(used.getFont(name).isEmbedded()).isTrue();
      }
    }
  }

  @Test
  void whatTheFontLacksSpoilsNeitherTheFileNorTheRestOfTheText() throws Exception {
    String odd = "before 速度 \uDB80\uDC00 \uD800 \u200b \u05e9\u05dc after";
    try (PDDocument document = pdf(CURVE.withTitle(odd).withYLabel(odd).withLabel(odd))) {
      assertThat(new PDFTextStripper().getText(document)).contains("before", "after");
    }
  }

  @Test
  void aPdfShowsWhatTheImageShowsAndIsTheSameEachTime() throws Exception {
    Axis y = Axis.linear("y", 0, 1, 5);
    Figure figure =
        Plots.of(Sweep.over(Axis.linear("x", 0, 1, 5), y).map(p -> p.get("x") / p.get("y")))
            .overlay(Plots.histogram(new double[] {0.2, 0.7}, 2));
    int[] image = Pictures.pixels(figure.toImage());
    try (PDDocument document = pdf(figure)) {
      int[] page = Pictures.pixels(new PDFRenderer(document).renderImageWithDPI(0, 96));
      assertThat(page).hasSameSizeAs(image);
      assertThat(
              IntStream.range(0, page.length)
                  .filter(i -> Math.abs((page[i] & 255) - (image[i] & 255)) > 30)
                  .count())
          .isLessThan(page.length / 25);
    }
    assertThat(figure.save(folder.resolve("again.pdf")))
        .hasSameBinaryContentAs(folder.resolve("figure.pdf"));
  }

  @Test
  void aPngCarriesItsResolution() throws Exception {
    byte[] png = Files.readAllBytes(CURVE.withScale(3.125).save(folder.resolve("a.png")));
    int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
    ByteBuffer data = ByteBuffer.wrap(png, chunk + 4, 9);
    // 300 dots to the inch, both ways, in the unit that is numbered 1: the metre.
    assertThat(new int[] {data.getInt(), data.getInt(), data.get()})
        .containsExactly(11811, 11811, 1);
  }
}
