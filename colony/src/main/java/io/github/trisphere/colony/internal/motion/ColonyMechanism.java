package io.github.trisphere.colony.internal.motion;

import static io.github.trisphere.colony.internal.model.ColonyModel.LAB;
import static io.github.trisphere.colony.internal.model.ColonyModel.PHASES;
import static io.github.trisphere.core.internal.curve.OrbitCurve.SIZE;
import static io.github.trisphere.core.internal.curve.OrbitCurve.X;
import static io.github.trisphere.core.internal.curve.OrbitCurve.Y;
import static io.github.trisphere.core.internal.curve.OrbitCurve.Z;

import io.github.trisphere.colony.internal.balance.Spheres;
import io.github.trisphere.colony.internal.model.CiliumModel;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.colony.internal.model.Frame;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.curve.OrbitCurve;
import io.github.trisphere.core.internal.support.SineCosine;
import io.github.trisphere.core.internal.term.Mechanism;
import io.github.trisphere.core.internal.term.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Where a colony's spheres are, and how they move with its coordinates. Those are the phases, then
 * the soft rotors' amplitudes, and then each free body's velocity and spin along the lab's axes.
 */
final class ColonyMechanism extends Mechanism {
  /** The coordinates of a free body. */
  static final int RIGID = 6;

  final Spheres spheres;
  final int[] firstBead;
  final int[] carriers;
  final int[] soft;
  final int[] free;
  final int firstRigid;
  final int coordinates;

  /** For each bead, the derivative of its radius by its phase. */
  final double[] swelling;

  final Frame[] poses;

  private final ColonyModel model;
  private final SineCosine trig = new SineCosine();
  private final double[] curve = new double[OrbitCurve.VALUES];

  ColonyMechanism(ColonyModel model, Units units) {
    super(
        units,
        model.cilia().size(),
        model.spheres(),
        IntStream.range(model.spheres() - model.bodies().size(), model.spheres()).toArray());
    this.model = model;
    firstBead = model.firstBeads();
    carriers = model.carriers().stream().mapToInt(body -> body).toArray();
    soft = model.softCilia();
    free = model.freeBodies();
    firstRigid = phases.length + soft.length;
    coordinates = firstRigid + RIGID * free.length;
    swelling = new double[firstBead[phases.length]];
    poses = new Frame[bodies.length];
    int[][] columns = new int[radii.length + bodies.length][];
    for (int i = 0; i < phases.length; i++) {
      int amplitude = Arrays.binarySearch(soft, i);
      IntStream own = amplitude < 0 ? IntStream.of(i) : IntStream.of(i, phases.length + amplitude);
      int[] all = IntStream.concat(own, rigidColumns(carriers[i])).toArray();
      Arrays.fill(columns, firstBead[i], firstBead[i + 1], all);
    }
    for (int j = 0; j < bodies.length; j++) {
      columns[bodies[j]] = rigidColumns(j).limit(3).toArray();
      columns[radii.length + j] = rigidColumns(j).skip(3).toArray();
      radii[bodies[j]] = model.bodies().get(j).radius();
    }
    double[][] slopes = new double[columns.length][];
    for (int node = 0; node < slopes.length; node++) {
      slopes[node] = new double[3 * columns[node].length];
      // A free body's velocity moves each of its spheres as it is, and so does its spin its own.
      int first = node < swelling.length ? slopes[node].length - 3 * RIGID : 0;
      for (int axis = 0; first >= 0 && slopes[node].length > 0 && axis < 3; axis++) {
        slopes[node][first + 4 * axis] = 1;
      }
    }
    spheres = new Spheres(positions, radii, columns, slopes);
  }

  private IntStream rigidColumns(int body) {
    int first = firstRigid + RIGID * Arrays.binarySearch(free, body);
    return model.isFree(body) ? IntStream.range(first, first + RIGID) : IntStream.empty();
  }

  /** Sets the phases alone. */
  void placePhases(double[] row) {

    for (int i = 0; i < phases.length; i++) {
      phases[i] = row[PHASES + i];
      trig.of(phases[i]);
      cosines[i] = trig.cos;
      sines[i] = trig.sin;
    }
  }

  /** Sets the spheres, after the phases. */
  void placeSpheres(double[] row) {
    for (int j = 0; j < bodies.length; j++) {
      poses[j] = Frame.read(row, model.poseAt(j));
      put(poses[j].origin, positions, bodies[j]);
      put(poses[j].direction(Vector3.of(0, 1, 0)), forward, j);
    }
    for (int i = 0; i < phases.length; i++) {
      placeBeads(i, row[model.amplitudeAt(i)]);
    }
  }

  private void placeBeads(int i, double amplitude) {
    CiliumModel cilium = model.cilia().get(i);
    Frame own = cilium.pose();
    Frame carrier = carriers[i] == LAB ? Frame.HOME : poses[carriers[i]];
    double squares = 0;
    for (int bead = firstBead[i]; bead < firstBead[i + 1]; bead++) {
      OrbitCurve path = cilium.beads().curves().get(bead - firstBead[i]);
      path.evaluate(phases[i], cosines[i], sines[i], curve);
      Vector3 point = Vector3.of(curve[X], curve[Y], curve[Z]);
      Vector3 tangent = Vector3.of(curve[X + 1], curve[Y + 1], curve[Z + 1]).scaledBy(amplitude);
      Vector3 arm = carrier.direction(own.point(point.scaledBy(amplitude)));
      put(carrier.origin.plus(arm), positions, bead);
      radii[bead] = cilium.beads().radius() * curve[SIZE];
      swelling[bead] = cilium.beads().radius() * curve[SIZE + 1];
      squares += tangent.dot(tangent);
      double[] slopes = spheres.slopes()[bead];
      put(carrier.direction(own.direction(tangent)), slopes, 0);
      if (cilium.soft()) {
        put(carrier.direction(own.direction(point)), slopes, 1);
      }
      int columns = slopes.length / 3;
      if (columns > RIGID) {
        put(Vector3.of(0, -arm.z(), arm.y()), slopes, columns - 3);
        put(Vector3.of(arm.z(), 0, -arm.x()), slopes, columns - 2);
        put(Vector3.of(-arm.y(), arm.x(), 0), slopes, columns - 1);
      }
    }
    speeds[i] = Math.sqrt(squares / cilium.beads().count()) / units.length();
  }

  static void put(Vector3 v, double[] triples, int index) {
    triples[3 * index] = v.x();
    triples[3 * index + 1] = v.y();
    triples[3 * index + 2] = v.z();
  }

  /** Returns the sphere that reaches furthest down. */
  int deepestSphere() {
    return IntStream.range(0, radii.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> positions[3 * i + 2] - radii[i]))
        .orElseThrow();
  }

  /** Returns the body that each sphere moves with, or {@link ColonyModel#LAB}. */
  int[] owners() {
    int[] owners = new int[radii.length];
    for (int i = 0; i < phases.length; i++) {
      Arrays.fill(owners, firstBead[i], firstBead[i + 1], carriers[i]);
    }
    for (int j = 0; j < bodies.length; j++) {
      owners[bodies[j]] = j;
    }
    return owners;
  }
}
