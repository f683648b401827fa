package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;

/**
 * A flow that carries each sphere's centre, and turns each body by half its curl (Faxén's laws).
 */
record AmbientFlow(CheckedField flow) implements Term {
  /** The step, in units of length, of the central differences that give the curl. */
  private static final double CURL_STEP = 0x1p-14;

  @Override
  public String name() {
    return "the flow";
  }

  @Override
  public void addTo(Loads loads, Mechanism at) {
    for (int sphere = 0; sphere < at.radii.length; sphere++) {
      flow.add(at, sphere, at.units.time() / at.units.length(), loads.flow);
    }
    double step = CURL_STEP * at.units.length();
    for (int body = 0; body < at.bodies.length; body++) {
      Vector3 centre = at.centre(at.bodies[body]);
      if (Math.ulp(
              Math.max(Math.abs(centre.x()), Math.max(Math.abs(centre.y()), Math.abs(centre.z()))))
          > step / 4) {
        throw new IllegalStateException(
            Text.format(
                "At time %s the cell is at %s, so far out that rounding makes the flow too rough for any tolerance:"
                    + " end the run sooner, or give a flow that stays bounded",
                Text.number(at.time), centre));
      }
      Vector3 alongX = slope(centre, Vector3.of(step, 0, 0), at.time);
      Vector3 alongY = slope(centre, Vector3.of(0, step, 0), at.time);
      Vector3 alongZ = slope(centre, Vector3.of(0, 0, step), at.time);
      int row = at.spinRow(body);
      loads.flow[row] += (alongY.z() - alongZ.y()) * at.units.time() / 2;
      loads.flow[row + 1] += (alongZ.x() - alongX.z()) * at.units.time() / 2;
      loads.flow[row + 2] += (alongX.y() - alongY.x()) * at.units.time() / 2;
    }
  }

  private Vector3 slope(Vector3 centre, Vector3 step, double time) {
    Vector3 high = centre.plus(step);
    Vector3 low = centre.minus(step);
    // Far from the origin, rounding makes the two points' distance differ from twice the step.
    return flow.at(high, time).minus(flow.at(low, time)).scaledBy(1 / high.minus(low).norm());
  }
}
