package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;

/** A user's flow or force, whose name is for messages. */
record CheckedField(String name, VectorField field) {
  /** Returns the vector, and refuses one that is not finite. */
  Vector3 at(Vector3 position, double time) {
    Vector3 value = field.at(position, time);
    if (value == null || !Double.isFinite(value.x() + value.y() + value.z())) {
      throw Checks.invalid(
          "the " + name + " at " + position + " and time " + Text.number(time),
          String.valueOf(value),
          "finite");
    }
    return value;
  }

  /** Adds a multiple of the vector at a sphere's centre to that sphere's three rows. */
  void add(Mechanism at, int sphere, double scale, double[] rows) {
    Vector3 value = at(at.centre(sphere), at.time);
    rows[3 * sphere] += scale * value.x();
    rows[3 * sphere + 1] += scale * value.y();
    rows[3 * sphere + 2] += scale * value.z();
  }
}
