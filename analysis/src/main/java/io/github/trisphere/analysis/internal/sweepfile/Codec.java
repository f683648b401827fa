package io.github.trisphere.analysis.internal.sweepfile;

import io.github.trisphere.analysis.internal.sweep.Failure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values of one type into fields of a CSV row, and back.
 *
 * @param names the name of each column; a lone value's is empty, to be named by what holds it
 * @param kinds what each column holds: number, integer, boolean or text
 * @param writer adds a value's fields to a row
 * @param reader rebuilds a value from its fields, or is null if they do not suffice for that
 */
public record Codec(
    List<String> names,
    List<String> kinds,
    BiConsumer<Object, List<String>> writer,
    @Nullable Function<List<String>, Object> reader) {

  /** A codec holds reflective objects, so what is sent to another machine is the way to make it. */
  public interface Recipe extends Supplier<Codec>, Serializable {}

  /** Returns the names of the columns when the value is a cell's whole result. */
  public List<String> columnNames() {
    return names.stream().map(name -> name.isEmpty() ? "value" : name).toList();
  }

  /** Adds a value's fields to a row, or empty fields for null. */
  void add(@Nullable Object value, List<String> fields) {
    if (value == null) {
      fields.addAll(Collections.nCopies(names.size(), ""));
    } else {
      writer.accept(value, fields);
    }
  }

  /** Adds the fields of a cell's value, and the field for its failure. */
  public void addOutcome(Object outcome, List<String> fields) {
    add(outcome instanceof Failure ? null : outcome, fields);
    fields.add(outcome instanceof Failure failure ? CsvText.escape(failure.reason()) : "");
  }

  Object read(List<String> fields) {
    if (reader == null) {
      throw new IllegalStateException("The columns " + names + " cannot be read back");
    }
    return reader.apply(fields);
  }

  /** Returns a value as it would be read back. */
  public Object roundTrip(Object value) {
    List<String> fields = new ArrayList<>();
    add(value, fields);
    return read(fields);
  }

  /** Returns the codec of another type, whose values are converted to and from this one's. */
  public Codec through(Function<Object, Object> to, @Nullable Function<Object, Object> from) {
    return new Codec(
        names,
        kinds,
        (value, fields) -> writer.accept(to.apply(value), fields),
        reader == null || from == null ? null : reader.andThen(from));
  }
}
