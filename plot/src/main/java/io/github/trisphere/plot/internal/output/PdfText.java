package io.github.trisphere.plot.internal.output;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.text.CharacterIterator;
import java.util.HashMap;
import java.util.List;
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
 * Writes a PDF's text in the {@link Typeface}, which it embeds. Java lays the text out, as for an
 * image. Whatever cannot be written as characters of that font is drawn in outline.
 */
final class PdfText extends PdfBoxGraphics2DFontTextDrawer {
  /** A glyph that is within so many pixels of where the last one ends simply follows it. */
  private static final double IN_PLACE = 0.05;

  private record Face(PDFont font, CmapLookup glyphs) {}

  private final Map<Boolean, Face> faces = new HashMap<>();

  private Face face(Font font, IFontTextDrawerEnv env) throws IOException {
    Face face = faces.get(font.isBold());
    if (face == null) {
      TrueTypeFont file = parse(font.isBold());
      face = new Face(PDType0Font.load(env.getDocument(), file, true), file.getUnicodeCmapLookup());
      faces.put(font.isBold(), face);
    }
    return face;
  }

  static TrueTypeFont parse(boolean bold) throws IOException {
    try (InputStream in = Typeface.open(bold)) {
      TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // A search for "fl" should find it, so it must not become a ligature.
      file.setEnableGsub(false);
      return file;
    }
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
        x += asText ? write(run, x, face, env) : outline(run, x, env);
        from = to;
      }
    }
  }

  /**
   * Writes a run, and returns its width. PDFBox only sets one glyph after another, so an accent,
   * which the font raises and centres for each letter, is set apart.
   */
  private static float write(String run, float x, Face face, IFontTextDrawerEnv env)
      throws IOException {
    GlyphVector glyphs =
        env.getFont().layoutGlyphVector(Typeface.UNROUNDED, run.toCharArray(), 0, run.length(), 0);
    int count = glyphs.getNumGlyphs();
    StringBuilder stretch = new StringBuilder();
    Point2D start = new Point2D.Float();
    Point2D end = start;
    for (int i = 0; i < count; i++) {
      Point2D place = glyphs.getGlyphPosition(i);
      List<Integer> characters = face.glyphs.getCharCodes(glyphs.getGlyphCode(i));
      if (characters == null || place.distance(end) > IN_PLACE) {
        show(stretch.toString(), x, start, face, env);
        stretch.setLength(0);
      }
      start = stretch.isEmpty() ? place : start;
      if (characters == null) {
        // No character stands for this glyph, such as the flatter accent of a capital.
        fill(glyphs.getGlyphOutline(i, x, 0), env);
      } else {
        stretch.appendCodePoint(characters.get(0));
      }
      end = new Point2D.Double(place.getX() + glyphs.getGlyphMetrics(i).getAdvance(), place.getY());
    }
    show(stretch.toString(), x, start, face, env);
    return (float) glyphs.getGlyphPosition(count).getX();
  }

  private static void show(String text, float x, Point2D shift, Face face, IFontTextDrawerEnv env)
      throws IOException {
    if (!text.isEmpty()) {
      PDPageContentStream content = env.getContentStream();
      content.beginText();
      content.setFont(face.font, env.getFont().getSize2D());
      content.setTextMatrix(
          new Matrix(1, 0, 0, -1, x + (float) shift.getX(), (float) shift.getY()));
      content.showText(text);
      content.endText();
    }
  }

  private static float outline(String run, float x, IFontTextDrawerEnv env) throws IOException {
    // The line as a whole runs from left to right, so a space after this run stays on its right.
    var style =
        Map.of(
            TextAttribute.FONT,
            env.getFont(),
            TextAttribute.RUN_DIRECTION,
            TextAttribute.RUN_DIRECTION_LTR);
    TextLayout layout = new TextLayout(run, style, Typeface.UNROUNDED);
    fill(layout.getOutline(AffineTransform.getTranslateInstance(x, 0)), env);
    return layout.getAdvance();
  }

  private static void fill(Shape shape, IFontTextDrawerEnv env) throws IOException {
    PDPageContentStream content = env.getContentStream();
    PathIterator path = shape.getPathIterator(null, 0.01);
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
  }
}
