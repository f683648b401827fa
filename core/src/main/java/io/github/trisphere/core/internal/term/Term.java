package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.internal.curve.Features;

/** One contribution to the forces or to the friction. {@link Terms} lists them. */
public interface Term {
  /** Adds the contribution, in reduced units, for the mechanism as it now stands. */
  void addTo(Loads loads, Mechanism mechanism);

  /** Names the user's function behind it, for messages; nothing if it has none. */
  default String name() {
    return "";
  }

  /** Returns the phases at which it changes so sharply that a step could pass them unseen. */
  default Features features() {
    return Features.NONE;
  }
}
