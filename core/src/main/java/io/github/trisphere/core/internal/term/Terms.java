package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.internal.curve.ElasticForce;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the terms are listed. They follow the {@link Motors}, any steering and any noise. */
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
