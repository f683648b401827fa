package io.github.trisphere.core;

import io.github.trisphere.core.internal.balance.Scaffold;
import io.github.trisphere.core.internal.solver.Minimum;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.support.Warnings;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The swimmer's shape. In the cell frame, whose y axis points forward, the beads are at
 *
 * <pre>
 * R_l = (−L + b cos φ_l, b sin φ_l)    R_r = (L − b cos φ_r, b sin φ_r)    R_b = (0, −H)
 * </pre>
 *
 * <p>Here a &gt; 0 is the radius of the flagellar beads, b &gt; 0 the radius of their orbits, L
 * &gt; 0 half the spacing of the orbits' centres, and H, of either sign, the body's offset behind
 * them. The body has radius a unless it is given its own. Any one unit of length serves. No two
 * beads may touch anywhere on their orbits.
 *
 * <p>Any other {@link Orbit} u(φ) takes the place of (cos φ, sin φ, 0):
 *
 * <pre>
 * R_l = (−L, 0, 0) + b u(φ_l)    R_r = (L, 0, 0) + b (−u_x, u_y, −u_z)(φ_r)
 * </pre>
 */
public final class Geometry implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Geometry PAPER =
      builder().beadRadius(2.0 / 33).orbitRadius(1).halfSpacing(2).bodyOffset(0.2).build();

  /** The phases at which each orbit is searched for a contact. */
  private static final int PROBES = 256;

  /** A smaller orbit, such as one in metres, is lost in the rounding of the other lengths. */
  private static final double SMALLEST_ORBIT = 1e-5;

  /** An orbit this many times larger or smaller than its radius is probably in other units. */
  private static final double ODD_ORBIT = 100;

  // The names and meanings of these fields are a stored format.
  private final double beadRadius;
  private final double bodyRadius;
  private final double orbitRadius;
  private final double halfSpacing;
  private final double bodyOffset;

  /** Null for the paper's circle. */
  private final @Nullable Orbit orbit;

  private Geometry(Builder builder) {
    beadRadius = given("beadRadius", builder.beadRadius);
    bodyRadius = builder.bodyRadius == null ? beadRadius : builder.bodyRadius;
    orbitRadius = given("orbitRadius", builder.orbitRadius);
    halfSpacing = given("halfSpacing", builder.halfSpacing);
    bodyOffset = given("bodyOffset", builder.bodyOffset);
    orbit = builder.orbit.equals(Orbit.circle()) ? null : builder.orbit;
    if (orbit == null) {
      requireClearCircles();
    } else {
      checkOrbitIsInUnitsOfItsRadius();
      requireClearOrbits();
    }
  }

  private void checkOrbitIsInUnitsOfItsRadius() {
    double size = -Minimum.of(phase -> -orbit().tangent(phase).norm(), PROBES / 8).value();
    Supplier<String> message =
        () ->
            "The orbit's size is about "
                + Text.number(size, 2)
                + ", but must be in units of orbitRadius, so near 1; divide the curve by its size, and"
                + " give that length as orbitRadius";
    if (size < SMALLEST_ORBIT) {
      throw new IllegalArgumentException(message.get());
    } else if (size < 1 / ODD_ORBIT || size > ODD_ORBIT) {
      Warnings.once(Geometry.class, "orbit in other units", message);
    }
  }

  private void requireClearOrbits() {
    Minimum nearest = Minimum.of(phase -> gap(phase, Bead.BODY, 0), 4 * PROBES);
    if (!(nearest.value() > 0)) {
      throw touching("the body at phase " + Text.number(nearest.phase(), 4), nearest);
    }
    // Beads that each keep to their own side cannot meet.
    if (Minimum.of(p -> -inCell(Bead.LEFT, p).x() - radius(Bead.LEFT, p), PROBES).value() <= 0) {
      DoubleFunction<Minimum> across = l -> Minimum.of(r -> gap(l, Bead.RIGHT, r), PROBES);
      nearest = Minimum.of(left -> across.apply(left).value(), PROBES);
      if (!(nearest.value() > 0)) {
        throw touching(
            Text.format(
                "the other at left phase %s and right phase %s",
                Text.number(nearest.phase(), 4),
                Text.number(across.apply(nearest.phase()).phase(), 4)),
            nearest);
      }
    }
  }

  /** Returns the gap between the left bead and another sphere. */
  private double gap(double leftPhase, Bead other, double otherPhase) {
    return inCell(Bead.LEFT, leftPhase).minus(inCell(other, otherPhase)).norm()
        - radius(Bead.LEFT, leftPhase)
        - radius(other, otherPhase);
  }

  private static IllegalArgumentException touching(String what, Minimum gap) {
    return new IllegalArgumentException(
        Text.format(
            "A flagellar bead touches %s, with a gap of %s, but the orbit must keep all spheres"
                + " apart",
            what, Text.number(gap.value(), 4)));
  }

  private void requireClearCircles() {
    if (!(halfSpacing > orbitRadius + beadRadius)) {
      throw Checks.invalid(
          "halfSpacing",
          halfSpacing,
          "more than orbitRadius + beadRadius = "
              + Text.number(orbitRadius + beadRadius)
              + ", or the two flagellar beads touch");
    }
    double closest = Math.hypot(halfSpacing, bodyOffset) - orbitRadius;
    if (!(closest > beadRadius + bodyRadius)) {
      throw Checks.invalid(
          "beadRadius + bodyRadius",
          beadRadius + bodyRadius,
          "less than "
              + Text.number(closest)
              + ", the distance from the body's centre to an orbit, or the beads touch the body");
    }
  }

  private static double given(String name, @Nullable Double value) {
    if (value == null) {
      throw new IllegalStateException(name + " is not set, but must be before build()");
    }
    return value;
  }

  /**
   * Returns the geometry of Bennett and Golestanian (arXiv:1304.2956), in units of b.
   *
   * @return a = 2/33, b = 1, L = 2, H = 0.2
   */
  public static Geometry paper() {
    return PAPER;
  }

  /**
   * Returns an empty builder.
   *
   * @return a builder that needs every length but the body's radius
   */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns a builder that starts from this geometry. A body as large as the flagellar beads stays
   * so when their radius is changed.
   *
   * @return a builder with every length set
   */
  public Builder toBuilder() {
    Builder builder =
        builder()
            .beadRadius(beadRadius)
            .orbitRadius(orbitRadius)
            .halfSpacing(halfSpacing)
            .bodyOffset(bodyOffset)
            .orbit(orbit());
    return bodyRadius == beadRadius ? builder : builder.bodyRadius(bodyRadius);
  }

  /** {@return a, the radius of each flagellar bead} */
  public double beadRadius() {
    return beadRadius;
  }

  /** {@return the radius of the body} */
  public double bodyRadius() {
    return bodyRadius;
  }

  /** {@return b, the radius of each orbit} */
  public double orbitRadius() {
    return orbitRadius;
  }

  /** {@return L, half the distance between the orbits' centres} */
  public double halfSpacing() {
    return halfSpacing;
  }

  /** {@return H, the distance of the body behind the line of the orbits' centres} */
  public double bodyOffset() {
    return bodyOffset;
  }

  /** {@return the curve that the beads follow; the paper's circle unless one was set} */
  public Orbit orbit() {
    return orbit == null ? Orbit.circle() : orbit;
  }

  /**
   * Returns the radius of any of the three beads, before an orbit's factor on it.
   *
   * @param bead the bead
   * @return its radius
   */
  public double radius(Bead bead) {
    return bead == Bead.BODY ? bodyRadius : beadRadius;
  }

  /**
   * Returns a bead's radius in a state, with the orbit's factor on it.
   *
   * @param bead the bead
   * @param state the swimmer's state
   * @return its radius
   */
  public double radius(Bead bead, State state) {
    return radius(bead, phase(bead, state));
  }

  private double radius(Bead bead, double phase) {
    return bead == Bead.BODY ? bodyRadius : beadRadius * orbit().beadSize(phase);
  }

  /**
   * Returns where a bead's centre is.
   *
   * @param bead the bead
   * @param state the swimmer's state
   * @return the position in the lab frame
   */
  public Vector3 position(Bead bead, State state) {
    Vector3 inCell = inCell(bead, phase(bead, state));
    return state.toLab(inCell).plus(state.position());
  }

  private static double phase(Bead bead, State state) {
    Checks.notNull("state", state);
    return Checks.notNull("bead", bead) == Bead.LEFT ? state.leftPhase() : state.rightPhase();
  }

  private Vector3 inCell(Bead bead, double phase) {
    return bead == Bead.BODY
        ? Vector3.of(0, -bodyOffset)
        : onSide(
            bead, orbit().position(phase).scaledBy(orbitRadius).minus(Vector3.of(halfSpacing, 0)));
  }

  /** Returns dR/dφ in the cell frame. */
  Vector3 tangent(Bead bead, State state) {
    return bead == Bead.BODY
        ? Vector3.ZERO
        : onSide(bead, orbit().tangent(phase(bead, state)).scaledBy(orbitRadius));
  }

  private static Vector3 onSide(Bead bead, Vector3 left) {
    return bead == Bead.LEFT ? left : Vector3.of(-left.x(), left.y(), 0 - left.z());
  }

  /** Returns this geometry, with H = 0 if H is no larger than a size. */
  Geometry withoutOffsetBelow(double size) {
    return bodyOffset != 0 && Math.abs(bodyOffset) <= size
        ? toBuilder().bodyOffset(0).build()
        : this;
  }

  Scaffold scaffold() {
    double b = orbitRadius;
    return new Scaffold(b, halfSpacing / b, bodyOffset / b, beadRadius, bodyRadius, orbit().curve);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Geometry that
        && beadRadius == that.beadRadius
        && bodyRadius == that.bodyRadius
        && orbitRadius == that.orbitRadius
        && halfSpacing == that.halfSpacing
        && bodyOffset == that.bodyOffset
        && Objects.equals(orbit, that.orbit);
  }

  @Override
  public int hashCode() {
    return Objects.hash(beadRadius, bodyRadius, orbitRadius, halfSpacing, bodyOffset, orbit);
  }

  @Override
  public String toString() {
    return Text.format(
        "Geometry[a = %s, b = %s, L = %s, H = %s%s%s]",
        Text.number(beadRadius),
        Text.number(orbitRadius),
        Text.number(halfSpacing),
        Text.number(bodyOffset),
        bodyRadius == beadRadius ? "" : ", body radius = " + Text.number(bodyRadius),
        orbit == null ? "" : ", " + orbit);
  }

  /** Collects the lengths of a {@link Geometry}. For one thread. */
  public static final class Builder {
    private @Nullable Double beadRadius;
    private @Nullable Double bodyRadius;
    private @Nullable Double orbitRadius;
    private @Nullable Double halfSpacing;
    private @Nullable Double bodyOffset;
    private Orbit orbit = Orbit.circle();

    private Builder() {}

    /**
     * Sets a, the radius of each flagellar bead.
     *
     * @param beadRadius positive
     * @return this builder
     */
    public Builder beadRadius(double beadRadius) {
      this.beadRadius = Checks.positive("beadRadius", beadRadius);
      return this;
    }

    /**
     * Gives the body a radius of its own.
     *
     * @param bodyRadius positive
     * @return this builder
     */
    public Builder bodyRadius(double bodyRadius) {
      this.bodyRadius = Checks.positive("bodyRadius", bodyRadius);
      return this;
    }

    /**
     * Sets b, the radius of each orbit.
     *
     * @param orbitRadius positive
     * @return this builder
     */
    public Builder orbitRadius(double orbitRadius) {
      this.orbitRadius = Checks.positive("orbitRadius", orbitRadius);
      return this;
    }

    /**
     * Sets L, half the distance between the orbits' centres.
     *
     * @param halfSpacing positive; for circles, more than a + b
     * @return this builder
     */
    public Builder halfSpacing(double halfSpacing) {
      this.halfSpacing = Checks.positive("halfSpacing", halfSpacing);
      return this;
    }

    /**
     * Sets H, the distance of the body behind the line of the orbits' centres.
     *
     * @param bodyOffset finite; negative puts the body in front. A swimmer takes a size of 2e-9 b
     *     or less as 0.
     * @return this builder
     */
    public Builder bodyOffset(double bodyOffset) {
      // Adding zero turns −0 into 0, so that equal geometries have equal hash codes.
      this.bodyOffset = Checks.finite("bodyOffset", bodyOffset) + 0.0;
      return this;
    }

    /**
     * Sets the curve that the beads follow, in place of the paper's circle.
     *
     * @param orbit in units of b
     * @return this builder
     */
    public Builder orbit(Orbit orbit) {
      this.orbit = Checks.notNull("orbit", orbit);
      return this;
    }

    /**
     * Makes the geometry.
     *
     * @return the geometry
     * @throws IllegalArgumentException if two beads would touch, or the orbit is not in units of b
     * @throws IllegalStateException if a length is missing
     */
    public Geometry build() {
      return new Geometry(this);
    }

    @Override
    public String toString() {
      return Text.format(
          "Geometry.Builder[a = %s, b = %s, L = %s, H = %s, body radius = %s]",
          Objects.toString(beadRadius, "unset"),
          Objects.toString(orbitRadius, "unset"),
          Objects.toString(halfSpacing, "unset"),
          Objects.toString(bodyOffset, "unset"),
          Objects.toString(bodyRadius, "a"));
    }
  }
}
