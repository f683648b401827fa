package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Ticks;
import io.github.trisphere.plot.internal.axes.Ticks.Tick;
import io.github.trisphere.plot.internal.axes.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Round values that cut a range into coloured bands. It is also the colour bar's one mark.
 *
 * @param flats the values that the field holds exactly over an area, rising. One that is a cut
 *     belongs to neither band beside it, and has a colour of its own.
 */
@SuppressWarnings("ArrayRecordComponent")
public record ContourLevels(Scale scale, List<Tick> cuts, List<Integer> colours, double[] flats)
    implements Mark {
  private static final int MOST_BANDS = 14;

  /** Returns bands that have no lines between them. */
  public static ContourLevels shades(Scale scale, List<Integer> colours) {
    return new ContourLevels(scale, List.of(), colours, new double[0]);
  }

  /** Returns bands over a range: blue and red about zero if it holds both signs. */
  public static ContourLevels covering(Extent range, double[] flats, Unit unit) {
    double span = range.span() / unit.size();
    double step = Ticks.step(span / MOST_BANDS).doubleValue() * unit.size();
    double from = Math.floor(range.least() / step + 1e-9);
    double to = Math.ceil(range.most() / step - 1e-9);
    Scale scale = Scale.of("", from * step, to * step).withUnit(unit).withData(range);
    List<Tick> cuts = Ticks.along(scale, (to - from) * 1.001);
    List<Integer> colours =
        IntStream.range(1, cuts.size())
            .mapToObj(i -> shade(scale, (cuts.get(i - 1).value() + cuts.get(i).value()) / 2))
            .toList();
    return new ContourLevels(scale, cuts, colours, flats);
  }

  private static int shade(Scale scale, double value) {
    if (value == 0) {
      return Palette.PALE;
    }
    return scale.min() < 0 && scale.max() > 0
        ? Palette.diverging(value / Math.max(-scale.min(), scale.max()))
        : Palette.mix(Palette.sequential(scale.share(value)), Palette.WHITE, 0.25);
  }

  public ContourLevels withLabel(String label) {
    return new ContourLevels(scale.withLabel(label), cuts, colours, flats);
  }

  public ContourLevels withUnit(Unit unit) {
    Scale changed = scale.withUnit(unit);
    return cuts.isEmpty()
        ? shades(changed, colours)
        : covering(scale.data(), flats, unit).withLabel(scale.label());
  }

  /** Returns the cuts that the field holds exactly over an area. */
  public List<Tick> plateaus() {
    return cuts.stream().filter(cut -> isFlat(cut.value())).toList();
  }

  private boolean isFlat(double value) {
    return flats.length > 0 && Arrays.binarySearch(flats, value + 0.0) >= 0;
  }

  /** Returns the colour of a value's plateau, or of its band, or of the nearest band. */
  public int colour(double value) {
    double place = scale.share(value) * colours.size();
    int nearest = (int) Math.max(0, Math.min(colours.size(), Math.rint(place)));
    int band = (int) place;
    if (!cuts.isEmpty()) {
      // Compared with the cut itself, even the least positive value lies above zero.
      double cut = cuts.get(nearest).value();
      if (value == cut && isFlat(value)) {
        return shade(scale, value);
      }
      band = value < cut ? nearest - 1 : nearest;
    }
    return colours.get(Math.max(0, Math.min(colours.size() - 1, band)));
  }

  @Override
  public void draw(Canvas canvas) {
    // Each band reaches to the top, under the later ones, so there are no seams.
    for (int i = 0; i < colours.size(); i++) {
      double bottom = scale.valueAt((double) i / colours.size());
      Patches.box(0, bottom, 1, scale.max(), colours.get(i)).draw(canvas);
    }
  }
}
