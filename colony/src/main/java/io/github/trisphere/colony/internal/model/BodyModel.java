package io.github.trisphere.colony.internal.model;

import io.github.trisphere.core.internal.curve.ElasticForce;
import java.io.Serializable;
import java.util.List;

/** A body without its cilia, and the couplings between those. */
public record BodyModel(double radius, Frame pose, boolean held, List<Link> links)
    implements Serializable {
  /** A coupling of two cilia, which count from the body's first. */
  public record Link(int first, int second, ElasticForce coupling) implements Serializable {}
}
