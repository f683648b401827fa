package io.github.trisphere.analysis.internal.sweep;

import io.github.trisphere.core.internal.support.Checks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The outcomes of an earlier sweep, matched by their parameters to the cells of another. */
public final class EarlierResults {
  /** What unrelated results have in common. */
  private static final Set<String> UNIVERSAL =
      Set.of(
          "Object",
          "Record",
          "Enum",
          "Serializable",
          "Cloneable",
          "Comparable",
          "Constable",
          "ConstantDesc",
          "Number");

  private final GridShape shape;
  private final GridShape earlier;
  private final Object[] outcomes;

  /** A value that stands for all, if they are of one class. */
  private final @Nullable Object typical;

  public EarlierResults(GridShape shape, GridShape earlier, Object[] outcomes) {
    if (!Set.copyOf(earlier.names()).equals(Set.copyOf(shape.names()))) {
      throw Checks.invalid(
          "the axes of earlier", earlier.names(), shape.names() + ", in any order");
    }
    if (shape.seed() != null && earlier.seed() != null && !shape.seed().equals(earlier.seed())) {
      throw Checks.invalid("the seed of earlier", earlier.seed(), "this sweep's, " + shape.seed());
    }
    this.shape = shape;
    this.earlier = earlier;
    this.outcomes = outcomes;
    boolean alike = values(outcomes).map(Object::getClass).distinct().limit(2).count() == 1;
    typical = alike ? values(outcomes).findFirst().orElseThrow() : null;
  }

  public static EarlierResults none(GridShape shape) {
    return new EarlierResults(shape, new GridShape(shape.axes()), new Object[0]);
  }

  /** Returns the same outcomes, matched to the cells of another sweep. */
  public EarlierResults matchedTo(GridShape other) {
    return new EarlierResults(other, earlier, outcomes);
  }

  private static Stream<Object> values(Object[] outcomes) {
    return Arrays.stream(outcomes).filter(outcome -> !(outcome instanceof Failure));
  }

  /** Returns one of the earlier values, if there is any. */
  public @Nullable Object sample() {
    return values(outcomes).findFirst().orElse(null);
  }

  /** Hands over each outcome whose new cell is not yet done, and marks that cell. */
  public void fill(BitSet done, ObjIntConsumer<Object> receiver) {
    if (outcomes.length == 0) {
      return;
    }
    List<AxisValues> axes = shape.axes();
    int[] sources = shape.names().stream().mapToInt(earlier::find).toArray();
    int[][] positions = new int[axes.size()][];
    Arrays.setAll(positions, a -> axes.get(a).positionsOf(earlier.axes().get(sources[a])));
    int[] indices = new int[axes.size()];
    for (int old = 0; old < outcomes.length; old++) {
      boolean shared = !Failure.MISSING.equals(outcomes[old]);
      for (int a = 0; shared && a < indices.length; a++) {
        indices[a] = positions[a][earlier.index(old, sources[a])];
        shared = indices[a] >= 0;
      }
      int cell = shared ? shape.cell(indices) : -1;
      if (shared && !done.get(cell)) {
        done.set(cell);
        receiver.accept(outcomes[old], cell);
      }
    }
  }

  /** Refuses a new value that has no type in common with the earlier ones. */
  public void requireLike(Object outcome) {
    if (typical != null
        && outcome.getClass() != typical.getClass()
        && !(outcome instanceof Failure)
        && !related(typical.getClass(), outcome.getClass())) {
      throw Checks.invalid(
          "the type of the earlier results",
          typical.getClass().getTypeName(),
          "that of the new ones, " + outcome.getClass().getTypeName());
    }
  }

  private static boolean related(@Nullable Class<?> type, Class<?> other) {
    if (type == null
        || (type.getClassLoader() == null && UNIVERSAL.contains(type.getSimpleName()))) {
      return false;
    }
    return type.isAssignableFrom(other)
        || related(type.getSuperclass(), other)
        || Stream.of(type.getInterfaces()).anyMatch(parent -> related(parent, other));
  }
}
