package io.github.trisphere.plot.internal.output;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Turns a drawing into a PDF of one page, through PDFBox. */
public final class PdfEncoder {
  private static final float POINTS_PER_PIXEL = 72f / ImageFiles.PIXELS_PER_INCH;

  private PdfEncoder() {}

  public static byte[] of(int width, int height, Consumer<Graphics2D> drawing) {
    try (PDDocument document = new PDDocument();
        PdfText text = new PdfText()) {
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, width, height);
      g.setFontTextDrawer(text);
      drawing.accept(g);
      g.dispose();
      PDPage page =
          new PDPage(new PDRectangle(POINTS_PER_PIXEL * width, POINTS_PER_PIXEL * height));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
        content.drawForm(g.getXFormObject());
      }
      // Without this the clock goes into the file, and one figure gives different bytes each time.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Object streams need PDF 1.5, which some publishers' tools do not read.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a PDF document: " + e, e);
    }
  }
}
