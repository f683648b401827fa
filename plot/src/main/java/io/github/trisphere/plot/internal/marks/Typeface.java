package io.github.trisphere.plot.internal.marks;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;

/**
 * The typeface and its sizes, in pixels. Text is measured and drawn in DejaVu Sans, which comes in
 * a jar, so that a figure is the same on every machine and in every format. The system's fonts
 * supply only the characters that it lacks.
 */
public final class Typeface {
  public static final double TITLE = 17;
  public static final double LABEL = 15;
  public static final double TICK = 13;
  public static final double SMALL = 11;

  /** The distance between two lines of text, as a multiple of their size. */
  public static final double LEADING = 1.2;

  /** Measures text without rounding it to pixels. */
  public static final FontRenderContext UNROUNDED = new FontRenderContext(null, true, true);

  private static final String FILE = "net/sf/jasperreports/fonts/dejavu/DejaVuSans%s.ttf";
  private static final Map<Boolean, Font> FACES = new ConcurrentHashMap<>();
  private static volatile boolean systemHasFonts = true;

  /** A stretch of text that one font can show. */
  private record Run(String text, Font font) {
    double width() {
      return font.getStringBounds(text, UNROUNDED).getWidth();
    }
  }

  private Typeface() {}

  /** Opens the TrueType file of the regular or the bold face. */
  public static InputStream open(boolean bold) throws IOException {
    String name = FILE.formatted(bold ? "-Bold" : "");
    InputStream in = Typeface.class.getClassLoader().getResourceAsStream(name);
    if (in == null) {
      throw new FileNotFoundException(name + ", from net.sf.jasperreports:jasperreports-fonts");
    }
    return in;
  }

  public static Font font(double size) {
    return FACES.computeIfAbsent(false, Typeface::load).deriveFont((float) size);
  }

  public static Font bold(double size) {
    return FACES.computeIfAbsent(true, Typeface::load).deriveFont(Font.BOLD, (float) size);
  }

  private static Font load(boolean bold) {
    try (InputStream in = open(bold)) {
      try {
        return Font.createFont(Font.TRUETYPE_FONT, in);
      } catch (IOException | InternalError e) {
        return loadWithoutSystemFonts(bold);
      }
    } catch (IOException | FontFormatException | InternalError | LinkageError e) {
      throw new IllegalStateException(
          "Java cannot load the figures' font. It needs a folder for temporary files and its own"
              + " font library, which a headless package may lack: install the whole JDK. "
              + e,
          e);
    }
  }

  /** On a system with no fonts Java loads none at all, until it is given an empty list of them. */
  private static Font loadWithoutSystemFonts(boolean bold) throws IOException, FontFormatException {
    systemHasFonts = false;
    Path list = Files.createTempFile("fontconfig", ".properties");
    list.toFile().deleteOnExit();
    Files.writeString(list, "version=1\nsequence.allfonts=default\n");
    System.getProperties().putIfAbsent("sun.awt.fontconfig", list.toString());
    try (InputStream in = open(bold)) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    }
  }

  private static List<Run> runs(String text, double size) {
    Font own = font(size);
    IntPredicate isOwn = c -> !systemHasFonts || own.canDisplay(c);
    List<Run> runs = new ArrayList<>();
    int[] points = text.codePoints().toArray();
    for (int from = 0, to = 1; to <= points.length; to++) {
      if (to == points.length || isOwn.test(points[to]) != isOwn.test(points[from])) {
        Font font = isOwn.test(points[from]) ? own : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        runs.add(new Run(new String(points, from, to - from), font.deriveFont((float) size)));
        from = to;
      }
    }
    return runs;
  }

  public static double width(String text, double size) {
    return runs(text, size).stream().mapToDouble(Run::width).sum();
  }

  /** Writes text centred on a pixel. */
  public static void write(Graphics2D g, String text, double x, double y, double size) {
    g.setColor(new Color(Palette.INK));
    double left = x - width(text, size) / 2;
    for (Run run : runs(text, size)) {
      g.setFont(run.font);
      g.drawString(run.text, (float) left, (float) (y + 0.36 * size));
      left += run.width();
    }
  }

  /** Breaks text into lines that fit a width, as far as its words allow. Empty text has none. */
  public static List<String> wrapped(String text, double size, double room) {
    BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
    breaks.setText(text);
    List<String> lines = new ArrayList<>();
    int from = 0;
    for (int to = breaks.next(), next; from < text.length(); to = next) {
      next = breaks.next();
      if (next == BreakIterator.DONE || width(text.substring(from, next).strip(), size) > room) {
        lines.add(text.substring(from, to).strip());
        from = to;
      }
    }
    return lines;
  }

  /** Returns the size, or a smaller one at which the text fits a width. */
  public static double fitted(String text, double size, double room) {
    return Math.max(6, size * Math.min(1, room / width(text, size)));
  }

  /** Replaces what neither a font nor XML can hold, such as a control character, by a space. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
