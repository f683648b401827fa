package io.github.trisphere.colony.internal.model;

import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.motion.Row;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A colony. Its spheres are the beads, cilium after cilium, and then the bodies.
 *
 * <p>A state is a <i>row</i>, in the user's units: the time, a place for a run's count of beats,
 * each phase, each amplitude, and each body's {@link Frame}.
 *
 * @param carriers for each cilium its body, or {@link #LAB}; those of one body are together
 */
public record ColonyModel(
    Mobility mobility, List<CiliumModel> cilia, List<Integer> carriers, List<BodyModel> bodies)
    implements Serializable {
  /** The carrier of a cilium that is fixed in the lab. */
  public static final int LAB = -1;

  public static final int TIME = Row.TIME;
  public static final int PHASES = Row.PHASE + 1;

  /** The most spheres in a colony. Their mobility then takes 8 GB. */
  public static final int MAX_SPHERES = 20_000;

  public int amplitudeAt(int cilium) {
    return PHASES + cilia.size() + cilium;
  }

  public int poseAt(int body) {
    return PHASES + 2 * cilia.size() + Frame.WIDTH * body;
  }

  public int width() {
    return poseAt(bodies.size());
  }

  /** Returns the row at time 0, with each amplitude at rest and each body where it was put. */
  public double[] start(double[] phases) {
    double[] row = new double[width()];
    for (int i = 0; i < cilia.size(); i++) {
      row[PHASES + i] = phases[i];
      row[amplitudeAt(i)] = cilia.get(i).beads().amplitude();
    }
    for (int j = 0; j < bodies.size(); j++) {
      bodies.get(j).pose().write(row, poseAt(j));
    }
    return row;
  }

  /** Returns the lab position, in a row, of a point in a cilium's own frame. */
  public Vector3 toLab(double[] row, int cilium, Vector3 point) {
    Vector3 carried = cilia.get(cilium).pose().point(point);
    int body = carriers.get(cilium);
    return body == LAB ? carried : Frame.read(row, poseAt(body)).point(carried);
  }

  /** Returns the lab position of a bead, with its cilium at any phase. */
  public Vector3 bead(double[] row, int cilium, int bead, double phase) {
    Vector3 point = cilia.get(cilium).beads().point(bead, phase);
    return toLab(row, cilium, point.scaledBy(row[amplitudeAt(cilium)]));
  }

  /** Returns each cilium's first sphere, and then the first body's. */
  public int[] firstBeads() {
    int[] first = new int[cilia.size() + 1];
    for (int i = 0; i < cilia.size(); i++) {
      first[i + 1] = first[i] + cilia.get(i).beads().count();
    }
    return first;
  }

  public int spheres() {
    return firstBeads()[cilia.size()] + bodies.size();
  }

  /** Tells whether a body, or the lab, moves. */
  public boolean isFree(int body) {
    return body != LAB && !bodies.get(body).held();
  }

  /** Returns the bodies that move. */
  public int[] freeBodies() {
    return IntStream.range(0, bodies.size()).filter(this::isFree).toArray();
  }

  /** Returns the cilia whose amplitudes are coordinates. */
  public int[] softCilia() {
    return IntStream.range(0, cilia.size()).filter(i -> cilia.get(i).soft()).toArray();
  }

  /** Names a sphere for a message. */
  public String name(int sphere) {
    int[] first = firstBeads();
    int found = Arrays.binarySearch(first, sphere);
    int cilium = found < 0 ? -found - 2 : found;
    if (cilium == cilia.size()) {
      return "body " + (sphere - first[cilium]);
    }
    String bead =
        cilia.get(cilium).beads().count() == 1 ? "the bead" : "bead " + (sphere - first[cilium]);
    return bead + " of cilium " + cilium;
  }
}
