package io.github.trisphere.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.Classification;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A value that a release serialized opens whole or fails loudly. Java fills a field that the stream
 * lacks with zero, so a class whose fields change must refuse the old stream.
 */
class SerialFormTest {
  /** These must open, so they may only gain fields; {@link StoredValuesTest} holds them to it. */
  private static final List<String> KEPT =
      Stream.of(State.class, Geometry.class, Trajectory.class, Fourier.class, Classification.class)
          .map(Class::getName)
          .toList();

  private record Pair(double first, double second) implements Serializable {}

  private static final class Box implements Serializable {
    private static final long serialVersionUID = 2;

    @SuppressWarnings("unused")
    private final List<Pair> pairs = List.of();
  }

  @Test
  void noReleasedValueOpensWithAFieldLost() throws IOException {
    List<SerialForm> released;
    try (InputStream in = getClass().getResourceAsStream("serial-forms.txt")) {
      released =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(SerialForm::parse)
              .toList();
    }
    assertThat(released).extracting(SerialForm::name).containsAll(KEPT);
    assertThat(faults(released.toArray(SerialForm[]::new))).isEmpty();
  }

  @Test
  void aClassWithOtherFieldsNeedsAnotherUid() {
    assertThat(faults(SerialForm.parse(SerialForm.of(Box.class).line()))).isEmpty();
    assertThat(faults(earlier(Box.class, 1, "couples"))).isEmpty();
    assertThat(faults(earlier(Box.class, 2, "couples"))).singleElement().asString().contains("Box");
  }

  @Test
  void aRecordWithOtherComponentsNeedsHoldersThatRefuseIt() {
    SerialForm pair = earlier(Pair.class, 7, "first");
    assertThat(faults(pair)).hasSize(1);
    assertThat(faults(pair, earlier(Box.class, 2, "pairs"))).hasSize(1);
    assertThat(faults(pair, earlier(Box.class, 1, "pairs"))).isEmpty();
  }

  @Test
  void aKeptValueMayOnlyGainFields() {
    assertThat(faults(earlier(State.class, 1, "orientation"))).isEmpty();
    assertThat(faults(earlier(State.class, 1, "theta"))).hasSize(1);
    assertThat(faults(earlier(State.class, 0, "orientation"))).hasSize(1);
  }

  private static SerialForm earlier(Class<?> type, long uid, String field) {
    SerialForm now = SerialForm.of(type);
    return new SerialForm(now.name(), uid, now.exposed(), Set.of(field), now.held());
  }

  private static List<String> faults(SerialForm... released) {
    List<String> faults = new ArrayList<>();
    for (SerialForm old : released) {
      Optional<SerialForm> now = opener(old).map(SerialForm::of);
      String was = old.name() + " had the fields " + new TreeSet<>(old.fields());
      if (KEPT.contains(old.name())) {
        if (now.isEmpty() || !now.get().fields().containsAll(old.fields())) {
          faults.add(was + ", and must keep them and its serialVersionUID");
        }
      } else if (now.isPresent()
          && !now.get().fields().equals(old.fields())
          && opens(old, List.of(released), new HashSet<>())) {
        faults.add(
            was
                + (opener(old).orElseThrow().isRecord()
                    ? ". Java ignores a record's serialVersionUID: rename the record, or raise the"
                        + " serialVersionUID of each class that holds it"
                    : ": raise its serialVersionUID"));
      }
    }
    return faults;
  }

  /** Returns the class that accepts a stream of this form, if there still is one. */
  private static Optional<Class<?>> opener(SerialForm old) {
    try {
      Class<?> type = Class.forName(old.name());
      boolean accepts =
          Serializable.class.isAssignableFrom(type)
              && (type.isRecord() || SerialForm.of(type).uid() == old.uid());
      return accepts ? Optional.of(type) : Optional.empty();
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Tells whether a stored value of this form is accepted, along with all that it lies within. */
  private static boolean opens(SerialForm old, List<SerialForm> released, Set<SerialForm> seen) {
    if (!seen.add(old) || opener(old).isEmpty()) {
      return false;
    }
    List<SerialForm> holders =
        released.stream()
            .filter(form -> form.held().contains(old.name()) && !form.name().equals(old.name()))
            .toList();
    return old.exposed()
        || holders.isEmpty()
        || holders.stream().anyMatch(holder -> opens(holder, released, seen));
  }
}
