package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.internal.curve.ElasticForce;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the terms are listed. After the {@link Motors} come those of the flagella, any steering,
 * any noise, and then those of the surroundings.
 */
public final class Terms {
  private Terms() {}

  /** Returns the terms that a swimmer's two flagella bring with them. */
  public static List<Term> ofFlagella(@Nullable ElasticForce coupling, double friction) {
    List<Term> terms = new ArrayList<>();
    if (coupling != null) {
      terms.add(new ElasticLink(coupling, 0, 1));
    }
    if (friction > 0) {
      terms.addAll(List.of(new InternalFriction(0, friction), new InternalFriction(1, friction)));
    }
    return terms;
  }

  /**
   * Returns, by name, what each user's function adds by itself. Those with known features are left
   * out, since steps allow for them.
   */
  public static Map<String, double[]> contributions(List<Term> terms, Mechanism mechanism) {
    Map<String, Loads> sums = new LinkedHashMap<>();
    for (Term term : terms) {
      if (!term.name().isEmpty() && term.features().isEmpty() && !mechanism.isInWall()) {
        term.addTo(
            sums.computeIfAbsent(term.name(), name -> Loads.ofUnitMotors(mechanism)), mechanism);
      }
    }
    Map<String, double[]> values = new LinkedHashMap<>();
    sums.forEach(
        (name, loads) ->
            values.put(
                name,
                MathArrays.concatenate(
                    loads.motors, loads.generalized, loads.rateNoise, loads.flow, loads.forces)));
    return values;
  }

  /** Returns the terms of some surroundings, given the radius of a typical bead. */
  public static List<Term> of(Surroundings around, double beadRadius) {
    List<Term> terms = new ArrayList<>();
    around.flow().ifPresent(flow -> terms.add(new AmbientFlow(new CheckedField("flow", flow))));
    around.force().ifPresent(f -> terms.add(new OutsideForce(new CheckedField("force", f))));
    if (around.weight() != 0 || around.torque() != 0) {
      terms.add(new Gravity(around.weight(), around.torque()));
    }
    if (around.hasWall()) {
      terms.add(new WallRepulsion(beadRadius, around.torque()));
    }
    return terms;
  }
}
