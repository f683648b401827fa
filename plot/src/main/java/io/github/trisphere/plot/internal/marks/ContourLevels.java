package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Ticks;
import io.github.trisphere.plot.internal.axes.Unit;
import java.util.ArrayList;
import java.util.List;

/** Round values that cut a range into coloured bands. It is also the colour bar's one mark. */
public record ContourLevels(Scale scale, List<Ticks.Tick> cuts, List<Integer> colours)
    implements Mark {
  private static final int MOST_BANDS = 14;

  /** Returns bands over a range: blue and red about zero if it holds both signs. */
  public static ContourLevels covering(double min, double max, Unit unit) {
    double step = Ticks.step((max - min) / unit.size() / MOST_BANDS).doubleValue() * unit.size();
    double from = Math.floor(min / step + 1e-9);
    double to = Math.ceil(max / step - 1e-9);
    Scale scale =
        Scale.of("", from * step, to * step).withUnit(unit).withData(new Extent(min, max, min));
    List<Ticks.Tick> cuts = Ticks.along(scale, (to - from) * 1.001);
    List<Integer> colours = new ArrayList<>();
    for (int i = 0; i < cuts.size() - 1; i++) {
      double middle = (cuts.get(i).value() + cuts.get(i + 1).value()) / 2;
      colours.add(
          from < 0 && to > 0
              ? Palette.diverging(middle / Math.max(-scale.min(), scale.max()))
              : Palette.mix(Palette.sequential(scale.share(middle)), Palette.WHITE, 0.25));
    }
    return new ContourLevels(scale, cuts, List.copyOf(colours));
  }

  public ContourLevels withLabel(String label) {
    return new ContourLevels(scale.withLabel(label), cuts, colours);
  }

  public ContourLevels withUnit(Unit unit) {
    Scale changed = scale.withUnit(unit);
    return cuts.isEmpty()
        ? new ContourLevels(changed, cuts, colours)
        : covering(scale.data().least(), scale.data().most(), unit).withLabel(scale.label());
  }

  /** Returns the colour of a value's band, or of the nearest band. */
  public int colour(double value) {
    int band = (int) (scale.share(value) * colours.size());
    return colours.get(Math.max(0, Math.min(colours.size() - 1, band)));
  }

  @Override
  public void draw(Canvas canvas) {
    // Each band reaches to the top, under the later ones, so there are no seams.
    for (int i = 0; i < colours.size(); i++) {
      double bottom = scale.valueAt((double) i / colours.size());
      Polygons.box(0, bottom, 1, scale.max(), colours.get(i)).draw(canvas);
    }
  }
}
