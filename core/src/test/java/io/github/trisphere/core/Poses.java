package io.github.trisphere.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** The cell's axes, and comparisons in space. */
public final class Poses {
  public static final Vector3 RIGHT = Vector3.of(1, 0, 0);
  public static final Vector3 FORWARD = Vector3.of(0, 1, 0);
  public static final Vector3 UP = Vector3.of(0, 0, 1);

  private Poses() {}

  public static void assertNear(Vector3 found, Vector3 expected, double allowed) {
    assertThat(found.minus(expected).norm())
        .as("%s against %s", found, expected)
        .isLessThan(allowed);
  }

  /** Compares the phases, the position and the attitude. */
  public static void assertSamePlace(State found, State expected, double allowed) {
    assertThat(found.leftPhase()).isCloseTo(expected.leftPhase(), within(allowed));
    assertThat(found.rightPhase()).isCloseTo(expected.rightPhase(), within(allowed));
    assertNear(found.position(), expected.position(), allowed);
    assertNear(found.toLab(FORWARD), expected.toLab(FORWARD), allowed);
    assertNear(found.toLab(UP), expected.toLab(UP), allowed);
  }
}
