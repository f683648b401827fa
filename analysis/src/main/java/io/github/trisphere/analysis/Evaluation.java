package io.github.trisphere.analysis;

/** Gives the outcome of a cell from its number: the function's value, or a {@link Failure}. */
record Evaluation(Lattice lattice, SerializableFunction<GridPoint, ?> function)
    implements SerializableFunction<Integer, Object> {
  @Override
  public Object apply(Integer cell) {
    return Failure.attempt(function, new GridPoint(lattice, cell));
  }
}
