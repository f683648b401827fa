package io.github.trisphere.core.internal;

import java.io.Serializable;

/**
 * The swimmer's base class, through which other modules reach its {@link Dynamics}. It is not
 * nested there because JDK 17's javadoc crashes on a superclass that is nested in a record.
 */
public abstract class DynamicsHolder implements Serializable {
  private static final long serialVersionUID = 1;

  final Dynamics dynamics;

  protected DynamicsHolder(Dynamics dynamics) {
    this.dynamics = dynamics;
  }
}
