package io.github.trisphere.plot;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.PageRenderer;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Typeface;
import io.github.trisphere.plot.internal.output.Display;
import io.github.trisphere.plot.internal.output.ImageFiles;
import io.github.trisphere.plot.internal.output.SvgEncoder;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A figure of one or more panels, made by {@link Plots}. It is an immutable value that holds its
 * data, and is drawn when it is saved or turned into an image. No display is needed.
 *
 * <pre>{@code
 * Plots.of(basin).withTitle("1 + 0.8 cos φ").withSize(600, 600).save(Path.of("basin.svg"));
 * }</pre>
 *
 * <p>Sizes are in pixels. Text and lines keep their size when the figure's changes, so a smaller
 * figure has larger print on the page. A method that changes an axis changes it in every panel.
 * Text is shown as it is given: there is no markup.
 */
public final class Figure implements Serializable {
  private static final long serialVersionUID = 2;

  private static final int LEAST_SIDE = 150;
  private static final int GREATEST_SIDE = 10_000;
  private static final double MOST_PIXELS = 1e8;

  private final Page page;
  private final double scale;

  Figure(Page page) {
    this(page, 1);
  }

  private Figure(Page page, double scale) {
    this.page = page;
    this.scale = scale;
  }

  /**
   * Sets the title, which wraps if it is long.
   *
   * @param title the text above the figure; empty for none
   * @return the changed figure
   */
  public Figure withTitle(String title) {
    return new Figure(page.with(page.layout().withTitle(text("title", title))), scale);
  }

  /**
   * Sets the label of the horizontal axis.
   *
   * @param label the text; empty for none
   * @return the changed figure
   */
  public Figure withXLabel(String label) {
    String text = text("label", label);
    return map(panel -> panel.withX(panel.x().withLabel(text)));
  }

  /**
   * Sets the label of the vertical axis.
   *
   * @param label the text; empty for none
   * @return the changed figure
   */
  public Figure withYLabel(String label) {
    String text = text("label", label);
    return map(panel -> panel.withY(panel.y().withLabel(text)));
  }

  /**
   * Sets the label of the colour bar, in the panels that have one.
   *
   * @param label the text; empty for none
   * @return the changed figure
   */
  public Figure withColorBarLabel(String label) {
    String text = text("label", label);
    return map(panel -> panel.bar() == null ? panel : panel.withBar(panel.bar().withLabel(text)));
  }

  /**
   * Sets the range of the horizontal axis.
   *
   * @param from the left end, in the units that the axis shows
   * @param to the right end, greater than {@code from}
   * @return the changed figure
   */
  public Figure withXRange(double from, double to) {
    checkRange(from, to);
    return map(panel -> panel.withX(panel.x().fixedTo(from, to)));
  }

  /**
   * Sets the range of the vertical axis.
   *
   * @param from the lower end, in the units that the axis shows
   * @param to the upper end, greater than {@code from}
   * @return the changed figure
   */
  public Figure withYRange(double from, double to) {
    checkRange(from, to);
    return map(panel -> panel.withY(panel.y().fixedTo(from, to)));
  }

  /**
   * Shows a stretch of the curves enlarged, in an inset that is put where it hides none of them.
   *
   * @param from the start of the stretch, in the units of the horizontal axis
   * @param to its end, greater than {@code from}
   * @return the changed figure
   * @throws IllegalArgumentException if no panel has a curve in that stretch
   */
  public Figure withInset(double from, double to) {
    checkRange(from, to);
    Predicate<Panel> hasCurve =
        panel ->
            panel.lines().anyMatch(line -> line.valuesBetween(from, to).anyMatch(Double::isFinite));
    if (page.layout().panels().stream().noneMatch(hasCurve)) {
      throw Checks.invalid("the inset", from + " to " + to, "a stretch that holds part of a curve");
    }
    return map(
        panel ->
            hasCurve.test(panel)
                ? panel.withInset(panel.x().fixedTo(from, to).withLabel(""))
                : panel);
  }

  /** {@return the figure with no insets} */
  public Figure withoutInset() {
    return map(panel -> panel.withInset(null));
  }

  /** {@return the figure with no legend} */
  public Figure withoutLegend() {
    return map(panel -> panel.withLegend(List.of()));
  }

  /**
   * Sets whether the panels are marked (a), (b) and so on. Combined figures are, at first.
   *
   * @param letters true to mark them
   * @return the changed figure
   */
  public Figure withPanelLetters(boolean letters) {
    return new Figure(new Page(page.subject(), page.layout(), width(), height(), letters), scale);
  }

  /**
   * Sets the size of the whole figure.
   *
   * @param width the width in pixels, from 150 to 10,000
   * @param height the height in pixels, from 150 to 10,000
   * @return the changed figure
   */
  public Figure withSize(int width, int height) {
    checkSide("width", width);
    checkSide("height", height);
    return new Figure(
        new Page(page.subject(), page.layout(), width, height, page.letters()), scale);
  }

  private static void checkSide(String name, int pixels) {
    if (pixels < LEAST_SIDE || pixels > GREATEST_SIDE) {
      throw Checks.invalid(name, pixels, "between " + LEAST_SIDE + " and " + GREATEST_SIDE);
    }
  }

  /**
   * Sets the resolution of images, without changing the layout. At first it is 1; 3 suits print. In
   * an SVG it affects only the parts that are images, whose scale is never below 2.
   *
   * @param scale the image's pixels to each of the figure's along a side, from 0.25 to 16
   * @return the changed figure
   */
  public Figure withScale(double scale) {
    return new Figure(page, Checks.between("scale", scale, 0.25, 16));
  }

  /** {@return the width in pixels, at scale 1} */
  public int width() {
    return page.width();
  }

  /** {@return the height in pixels, at scale 1} */
  public int height() {
    return page.height();
  }

  /**
   * Draws the figure. A notebook shows the result inline.
   *
   * @return a new image, of the figure's size times its scale
   * @throws IllegalStateException if the size leaves no room for the panels, or the image would
   *     have more than 10⁸ pixels
   */
  public BufferedImage toImage() {
    prepare(scale);
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width() * scale),
            (int) Math.round(height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    PageRenderer.draw(g, page, scale);
    g.dispose();
    return image;
  }

  /**
   * Writes the figure, and makes any folders that are missing. A file of that name is replaced.
   *
   * @param file a name that ends in .svg or .png, which chooses the format
   * @return the file
   * @throws IllegalArgumentException for any other ending
   * @throws IllegalStateException as {@link #toImage} does
   * @throws UncheckedIOException if the file cannot be written
   */
  public Path save(Path file) {
    if (ImageFiles.extension(file, ".svg", ".png").equals(".png")) {
      return ImageFiles.write(
          file, ImageFiles.writePng(toImage(), new ByteArrayOutputStream()).toByteArray());
    }
    double density = Math.max(2, scale);
    prepare(scale);
    return ImageFiles.write(
        file, SvgEncoder.of(width(), height(), g -> PageRenderer.draw(g, page, density)));
  }

  private void prepare(double density) {
    if (density * width() * density * height() > MOST_PIXELS) {
      throw new IllegalStateException(
          Text.format(
              "The figure is %d x %d at scale %s, but must have at most 1e8 pixels",
              width(), height(), Text.number(density)));
    }
    Display.prepare();
  }

  Page page() {
    return page;
  }

  Figure map(UnaryOperator<Panel> change) {
    return new Figure(page.with(page.layout().map(change)), scale);
  }

  private static String text(String name, String text) {
    return Typeface.printable(Checks.notNull(name, text));
  }

  private static void checkRange(double from, double to) {
    double span = Checks.finite("to", to) - Checks.finite("from", from);
    if (!(span > 1e-12 * Math.abs(from) && span > 1e-300 && Double.isFinite(span))) {
      throw Checks.invalid("to", to, "clearly greater than from = " + from);
    }
  }

  @Override
  public String toString() {
    String title = page.layout().title();
    return Text.format(
        "Figure%s of %s, %d x %d: use save(Path) or toImage()",
        title.isEmpty() ? "" : " \"" + title + "\"", page.subject(), width(), height());
  }
}
