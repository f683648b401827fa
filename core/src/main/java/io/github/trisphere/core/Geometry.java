package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Objects;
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
 */
public final class Geometry implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Geometry PAPER =
      builder().beadRadius(2.0 / 33).orbitRadius(1).halfSpacing(2).bodyOffset(0.2).build();

  private final double beadRadius;
  private final double bodyRadius;
  private final double orbitRadius;
  private final double halfSpacing;
  private final double bodyOffset;

  private Geometry(Builder builder) {
    beadRadius = given("beadRadius", builder.beadRadius);
    bodyRadius = builder.bodyRadius == null ? beadRadius : builder.bodyRadius;
    orbitRadius = given("orbitRadius", builder.orbitRadius);
    halfSpacing = given("halfSpacing", builder.halfSpacing);
    bodyOffset = given("bodyOffset", builder.bodyOffset);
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
            .bodyOffset(bodyOffset);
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

  /**
   * Returns the radius of any of the three beads.
   *
   * @param bead the bead
   * @return its radius
   */
  public double radius(Bead bead) {
    return bead == Bead.BODY ? bodyRadius : beadRadius;
  }

  /**
   * Returns where a bead's centre is.
   *
   * @param bead the bead
   * @param state the swimmer's state
   * @return the position in the lab frame
   */
  public Vector3 position(Bead bead, State state) {
    Checks.notNull("state", state);
    Vector3 inCell =
        switch (Checks.notNull("bead", bead)) {
          case LEFT ->
              Vector3.of(
                  orbitRadius * Math.cos(state.leftPhase()) - halfSpacing,
                  orbitRadius * Math.sin(state.leftPhase()));
          case RIGHT ->
              Vector3.of(
                  halfSpacing - orbitRadius * Math.cos(state.rightPhase()),
                  orbitRadius * Math.sin(state.rightPhase()));
          case BODY -> Vector3.of(0, -bodyOffset);
        };
    return inCell.turnedBy(state.orientation()).plus(Vector3.of(state.x(), state.y()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Geometry that
        && beadRadius == that.beadRadius
        && bodyRadius == that.bodyRadius
        && orbitRadius == that.orbitRadius
        && halfSpacing == that.halfSpacing
        && bodyOffset == that.bodyOffset;
  }

  @Override
  public int hashCode() {
    return Objects.hash(beadRadius, bodyRadius, orbitRadius, halfSpacing, bodyOffset);
  }

  @Override
  public String toString() {
    return Text.format(
        "Geometry[a = %s, b = %s, L = %s, H = %s%s]",
        Text.number(beadRadius),
        Text.number(orbitRadius),
        Text.number(halfSpacing),
        Text.number(bodyOffset),
        bodyRadius == beadRadius ? "" : ", body radius = " + Text.number(bodyRadius));
  }

  /** Collects the lengths of a {@link Geometry}. For one thread. */
  public static final class Builder {
    private @Nullable Double beadRadius;
    private @Nullable Double bodyRadius;
    private @Nullable Double orbitRadius;
    private @Nullable Double halfSpacing;
    private @Nullable Double bodyOffset;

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
     * @param halfSpacing more than a + b
     * @return this builder
     */
    public Builder halfSpacing(double halfSpacing) {
      this.halfSpacing = Checks.positive("halfSpacing", halfSpacing);
      return this;
    }

    /**
     * Sets H, the distance of the body behind the line of the orbits' centres.
     *
     * @param bodyOffset finite; negative puts the body in front
     * @return this builder
     */
    public Builder bodyOffset(double bodyOffset) {
      // Adding zero turns −0 into 0, so that equal geometries have equal hash codes.
      this.bodyOffset = Checks.finite("bodyOffset", bodyOffset) + 0.0;
      return this;
    }

    /**
     * Makes the geometry.
     *
     * @return the geometry
     * @throws IllegalArgumentException if two beads would touch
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
