package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.ScrewMotion;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * The path of a cell whose beat repeats. Each beat moves it by the same screw motion: an advance
 * along an axis, and a spin about it. A circle and a straight line are special cases.
 *
 * <p>The axis points along the advance or, if there is none, towards the cell's +z; failing that
 * too, along its +y.
 */
public final class Helix implements Serializable {
  private static final long serialVersionUID = 1;

  private final ScrewMotion screw;

  Helix(ScrewMotion screw) {
    this.screw = screw;
  }

  /** {@return the distance along the axis in one beat, in the user's units; never negative} */
  public double advancePerBeat() {
    return screw.advance();
  }

  /**
   * Returns the turn about the axis in one beat. For a cell in space that is out of synchrony, it
   * is the shortest turn to the same attitude, from −π to π.
   *
   * <p><b>The sign is opposite to that of {@link PeriodicState#turningPerBeat}</b>, which is
   * clockwise: a cell that circles clockwise in the plane has a positive turning and a negative
   * spin.
   *
   * @return radians, right-handed
   */
  public double spinPerBeat() {
    return screw.spin();
  }

  /** {@return the distance of the scaffold's origin from the axis at φ = 0; 0 without spin} */
  public double radius() {
    return screw.radius();
  }

  @Override
  public String toString() {
    return Text.format(
        "Helix: advance %s and spin %s rad per beat, radius %s",
        Text.number(advancePerBeat()), Text.number(spinPerBeat()), Text.number(radius()));
  }
}
