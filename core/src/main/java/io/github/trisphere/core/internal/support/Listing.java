package io.github.trisphere.core.internal.support;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.Collectors;

/** An immutable list that prints an element to a line, for results whose own text has commas. */
public final class Listing<T> extends AbstractList<T> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private final List<T> elements;

  /** Copies a list. */
  public Listing(List<T> elements) {
    this.elements = List.copyOf(elements);
  }

  @Override
  public T get(int index) {
    return elements.get(index);
  }

  @Override
  public int size() {
    return elements.size();
  }

  @Override
  public String toString() {
    return stream().map(String::valueOf).collect(Collectors.joining("\n ", "[", "]"));
  }
}
