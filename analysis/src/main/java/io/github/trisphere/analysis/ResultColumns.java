package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweepfile.Codec;
import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the results of a sweep become the columns of a {@link SweepFile}, and are rebuilt from them.
 *
 * <p>These types need only their class: the boxed primitives, {@code String}, {@code double[]},
 * enums, {@link Classification}, and records of any of these, with a column for each component. A
 * component may be null; a record within a record reads back as null if all of its own are. Any
 * other type is converted to one of these:
 *
 * <pre>{@code
 * ResultColumns<Duration> seconds =
 *     ResultColumns.of(Long.class)
 *         .named("seconds")
 *         .converting(Duration::toSeconds, Duration::ofSeconds);
 * }</pre>
 *
 * @param <T> the type of a result
 */
public final class ResultColumns<T> implements Serializable {
  private static final long serialVersionUID = 2L;

  /** Makes the codec. */
  private final Codec.Recipe recipe;

  private transient volatile @Nullable Codec codec;

  private ResultColumns(Codec.Recipe recipe) {
    this.recipe = recipe;
  }

  /**
   * Returns the columns of a type. A type with a single column calls it {@code value}.
   *
   * @param <T> the type of a result
   * @param type its class
   * @return the columns
   * @throws IllegalArgumentException if values of the type cannot be rebuilt from columns
   */
  public static <T> ResultColumns<T> of(Class<T> type) {
    if (ResultCodecs.ALL.of(Checks.notNull("type", type)).reader() == null) {
      throw Checks.invalid(
          "type",
          type.getTypeName(),
          "a number, boolean, String, double[], enum or Classification, or a record of these;"
              + " return a record of the figures that you need, or use ResultColumns.converting");
    }
    return new ResultColumns<>(() -> ResultCodecs.ALL.of(type));
  }

  /**
   * Returns these columns under other names.
   *
   * @param names a name for each column
   * @return the renamed columns
   */
  public ResultColumns<T> named(String... names) {
    if (Checks.notNull("names", names).length != names().size()) {
      throw Checks.invalid("the number of names", names.length, "one for each of " + names());
    }
    for (String name : names) {
      if (Checks.notNull("name", name).isBlank()) {
        throw Checks.invalid("name", '"' + name + '"', "more than blank space");
      }
    }
    List<String> copy = List.of(names);
    return new ResultColumns<>(
        () -> new Codec(copy, codec().kinds(), codec().writer(), codec().reader()));
  }

  /**
   * Returns the same columns for another type.
   *
   * @param <R> the other type
   * @param store turns a result into what these columns hold
   * @param restore turns that back into the result
   * @return the columns of the other type
   */
  @SuppressWarnings("unchecked")
  public <R> ResultColumns<R> converting(
      SerializableFunction<R, T> store, SerializableFunction<T, R> restore) {
    Checks.notNull("store", store);
    Checks.notNull("restore", restore);
    return new ResultColumns<>(
        () -> codec().through(value -> store.apply((R) value), value -> restore.apply((T) value)));
  }

  /** {@return the names of the columns, in order} */
  public List<String> names() {
    return codec().columnNames();
  }

  Codec codec() {
    Codec made = codec;
    if (made == null) {
      made = recipe.get();
      codec = made;
    }
    return made;
  }

  @Override
  public String toString() {
    return "ResultColumns " + names();
  }
}
