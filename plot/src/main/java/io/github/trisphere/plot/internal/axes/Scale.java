package io.github.trisphere.plot.internal.axes;

import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * An axis of a panel. Its numbers are in the data's own unit: only its ticks are in another.
 *
 * @param fixed whether the user chose the range
 */
public record Scale(
    String label, double min, double max, Kind kind, boolean fixed, Unit unit, Extent data)
    implements Serializable {
  public enum Kind {
    LINEAR,
    INTEGER,
    LOG,
    HIDDEN
  }

  /** No round step can be found outside the range from 1 / HUGE to HUGE. */
  public static final double HUGE = 1e300;

  private static final double MARGIN = 0.05;

  public static Scale of(String label, double min, double max) {
    return of(label, min, max, Kind.LINEAR);
  }

  public static Scale of(String label, double min, double max, Kind kind) {
    return new Scale(label, min, max, kind, false, Unit.NONE, new Extent(min, max, min));
  }

  /** Returns a scale with a margin round the finite values, which may be all alike, or none. */
  public static Scale around(String label, DoubleStream values) {
    return around(label, Extent.of(values));
  }

  public static Scale around(String label, Extent data) {
    if (data.isEmpty()) {
      return of(label, 0, 1).withData(data);
    }
    double size = Math.max(Math.abs(data.least()), Math.abs(data.most()));
    double span = data.span();
    double margin = size * HUGE < 1e12 ? 1 : span > 1e-10 * size ? MARGIN * span : 0.1 * size;
    return of(label, data.least() - margin, data.most() + margin).withData(data);
  }

  public Scale withLabel(String text) {
    return new Scale(text, min, max, kind, fixed, unit, data);
  }

  public Scale withRange(double from, double to) {
    return new Scale(label, from, to, kind, fixed, unit, data);
  }

  public Scale withKind(Kind changed) {
    return new Scale(label, min, max, changed, fixed, unit, data);
  }

  public Scale withData(Extent values) {
    return new Scale(label, min, max, kind, fixed, unit, values);
  }

  public Scale withUnit(Unit changed) {
    double shown = Math.max(Math.abs(min), Math.abs(max)) / changed.size();
    if (!(shown < 10 * HUGE && span() / changed.size() > 1 / HUGE)) {
      throw Checks.invalid("size", changed.size(), "one that leaves the axis within 1e±300");
    }
    return new Scale(label, min, max, kind, fixed, changed, data);
  }

  /** Returns the label with the unit's name. A hidden axis keeps its unit for a scale bar. */
  public String title() {
    if (kind == Kind.HIDDEN) {
      return label;
    }
    return label.isEmpty() || unit.name().isEmpty()
        ? label + unit.name()
        : label + " (" + unit.name() + ")";
  }

  /** Returns the scale with the same unit and no title. */
  public Scale untitled() {
    return new Scale("", min, max, kind, fixed, new Unit("", unit.size()), data);
  }

  public double span() {
    return max - min;
  }

  /** Returns a linear scale of another length, about the same middle. */
  public Scale withSpan(double span) {
    return withRange(valueAt(0.5) - span / 2, valueAt(0.5) + span / 2);
  }

  /** Sets the range, in the unit that the axis shows. */
  public Scale fixedTo(double from, double to) {
    if (kind == Kind.LOG && from <= 0) {
      throw Checks.invalid("from", from, "positive, since the axis " + label + " is logarithmic");
    }
    return new Scale(label, from * unit.size(), to * unit.size(), kind, true, unit, data);
  }

  /** Returns the logarithmic scale of the same data. The name is "x" or "y", for the message. */
  public Scale logarithmic(String name) {
    if (kind == Kind.HIDDEN) {
      return this;
    }
    if (fixed && min <= 0) {
      throw Checks.invalid(
          "the start of the range of " + name, min / unit.size(), "positive on a logarithmic axis");
    }
    if (!fixed && data.floor() < 1 / HUGE) {
      throw Checks.invalid(
          "the least " + name,
          data.floor() / unit.size(),
          "positive on a logarithmic axis; leave such values out as NaN, or first set a positive"
              + " range by with"
              + name.toUpperCase(Locale.ROOT)
              + "Range");
    }
    Scale log = withKind(Kind.LOG);
    if (fixed || (hasNoMargin() && min > 0)) {
      return log;
    }
    if (data.floor() > data.most()) {
      return log.withRange(1, 10);
    }
    double decades = Math.log10(data.most()) - Math.log10(data.floor());
    double margin = Math.pow(10, decades > 1e-10 ? Math.min(MARGIN * decades, 2) : 0.5);
    return log.withRange(data.floor() / margin, data.most() * margin);
  }

  /** Returns the linear scale of the same data. */
  public Scale linear() {
    if (kind != Kind.LOG) {
      return this;
    }
    Scale range = fixed || hasNoMargin() ? this : around("", data);
    return withKind(Kind.LINEAR).withRange(range.min, range.max);
  }

  private boolean hasNoMargin() {
    return min == data.least() && max == data.most();
  }

  /** Returns the scale that shows another's data in place of its own, with the user's choices. */
  public Scale refittedTo(Scale other, String name) {
    Scale fitted = (fixed ? this : withRange(other.min, other.max)).withData(other.data);
    return kind == Kind.LOG ? fitted.logarithmic(name) : fitted.withKind(other.kind);
  }

  /** Returns the scale that shows another's data too. What this one has not set is the other's. */
  public Scale joinedWith(Scale other, String name) {
    Extent both = data.plus(other.data);
    // Each end is the nearer of the two that hold all, so a range such as one turn gains no margin.
    double from = Math.max(min, other.min);
    double to = Math.min(max, other.max);
    from = from <= both.least() && from < to ? from : Math.min(min, other.min);
    to = to >= both.most() && from < to ? to : Math.max(max, other.max);
    Scale range = fixed ? this : other.fixed ? other : withRange(from, to);
    Scale joined =
        new Scale(
            label.isEmpty() ? other.label : label,
            range.min,
            range.max,
            kind,
            range.fixed,
            unit.equals(Unit.NONE) ? other.unit : unit,
            both);
    return kind == Kind.LOG || other.kind == Kind.LOG ? joined.logarithmic(name) : joined;
  }

  /** Returns the coordinate in which the scale is even. Zero is far below a logarithmic one. */
  public double even(double value) {
    return kind == Kind.LOG ? Math.log10(Math.max(value, Double.MIN_NORMAL)) : value;
  }

  double fromEven(double coordinate) {
    return kind == Kind.LOG ? Math.pow(10, coordinate) : coordinate;
  }

  /** Returns where a value lies: 0 at the minimum, and 1 at the maximum. */
  public double share(double value) {
    return (even(value) - even(min)) / (even(max) - even(min));
  }

  public double valueAt(double share) {
    return fromEven(even(min) + share * (even(max) - even(min)));
  }
}
