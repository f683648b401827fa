package io.github.trisphere.plot.internal.output;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.text.CharacterIterator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/**
 * Writes a PDF's text in DejaVu Sans, which it embeds. The font comes in a jar, since Java does not
 * tell where its own are, and PDFBox's has no ⁻ or ⁰. What even it lacks is drawn in outline, as in
 * an image.
 */
final class PdfText extends PdfBoxGraphics2DFontTextDrawer {
  private static final String FILE = "net/sf/jasperreports/fonts/dejavu/DejaVuSans%s.ttf";

  private record Face(PDFont font, CmapLookup glyphs) {}

  private final Map<String, Face> faces = new HashMap<>();

  private Face face(Font font, IFontTextDrawerEnv env) throws IOException {
    String name = FILE.formatted(font.isBold() ? "-Bold" : "");
    Face face = faces.get(name);
    if (face == null) {
      try (InputStream in = PdfText.class.getClassLoader().getResourceAsStream(name)) {
        if (in == null) {
          throw new FileNotFoundException(name + ", from net.sf.jasperreports:jasperreports-fonts");
        }
        TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
        // A search for "fl" should find it, so it must not become a ligature.
        file.setEnableGsub(false);
        face =
            new Face(PDType0Font.load(env.getDocument(), file, true), file.getUnicodeCmapLookup());
      }
      faces.put(name, face);
    }
    return face;
  }

  @Override
  protected PDFont mapFont(Font font, IFontTextDrawerEnv env) throws IOException {
    return face(font, env).font;
  }

  @Override
  public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) {
    return true;
  }

  @Override
  public void drawText(AttributedCharacterIterator characters, IFontTextDrawerEnv env)
      throws IOException {
    StringBuilder text = new StringBuilder();
    for (char c = characters.first(); c != CharacterIterator.DONE; c = characters.next()) {
      text.append(c);
    }
    Face face = face(env.getFont(), env);
    // Scripts that run from right to left need a layout that PDFBox does not make.
    IntPredicate writable =
        c ->
            face.glyphs.getGlyphId(c) != 0
                && !Bidi.requiresBidi(Character.toChars(c), 0, Character.charCount(c));
    int[] points = text.codePoints().toArray();
    env.applyPaint(env.getPaint(), null);
    float x = 0;
    int from = 0;
    for (int to = 1; to <= points.length; to++) {
      boolean asText = writable.test(points[from]);
      if (to == points.length || (writable.test(points[to]) != asText && points[to] != ' ')) {
        String run = new String(points, from, to - from);
        x += asText ? write(run, x, face.font, env) : outline(run, x, env);
        from = to;
      }
    }
  }

  /** Returns the width that it took, as {@link #outline} does. */
  private static float write(String run, float x, PDFont font, IFontTextDrawerEnv env)
      throws IOException {
    float size = env.getFont().getSize2D();
    PDPageContentStream content = env.getContentStream();
    content.beginText();
    content.setFont(font, size);
    content.setTextMatrix(new Matrix(1, 0, 0, -1, x, 0));
    content.showText(run);
    content.endText();
    return font.getStringWidth(run) * size / 1000;
  }

  private static float outline(String run, float x, IFontTextDrawerEnv env) throws IOException {
    TextLayout layout = new TextLayout(run, env.getFont(), env.getFontRenderContext());
    PDPageContentStream content = env.getContentStream();
    PathIterator path =
        layout.getOutline(AffineTransform.getTranslateInstance(x, 0)).getPathIterator(null, 0.01);
    if (!path.isDone()) {
      for (float[] at = new float[6]; !path.isDone(); path.next()) {
        switch (path.currentSegment(at)) {
          case PathIterator.SEG_MOVETO -> content.moveTo(at[0], at[1]);
          case PathIterator.SEG_LINETO -> content.lineTo(at[0], at[1]);
          default -> content.closePath();
        }
      }
      content.fill();
    }
    return layout.getAdvance();
  }
}
