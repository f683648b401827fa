package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ResultColumnsTest {
  private record Inner(long count, boolean flag, float ratio, char sign) {}

  private record Outer(Inner inner, Inner absent, Integer none, String empty) {}

  private record Chain(int value, Chain next) {}

  private static RowFormat format(ResultColumns<?> columns) {
    return new RowFormat("label", new Lattice(List.of(Axis.of("k", 0))), columns);
  }

  private static Object roundTrip(ResultColumns<?> columns, Object value) {
    RowFormat format = format(columns);
    return format.read(CsvText.fields(format.write(0, value).line())).outcome();
  }

  @Property(seed = "1", tries = 2000)
  void everyDoubleSurvivesExactly(@ForAll long bits) {
    Double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    assertThat(roundTrip(ResultColumns.of(Double.class), value)).isEqualTo(value);
  }

  @Test
  void specialDoublesSurviveAloneAndInArrays() {
    double[] values = {
      -0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Double.MAX_VALUE
    };
    for (Double value : values) {
      assertThat(roundTrip(ResultColumns.of(double.class), value)).isEqualTo(value);
    }
    assertThat(roundTrip(ResultColumns.of(double[].class), values)).isEqualTo(values);
    assertThat(roundTrip(ResultColumns.of(double[].class), new double[0])).isEqualTo(new double[0]);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings()
        .withChars("=+-@'\",;#\\nu01.e \t\r\n\0φ\ufeff\u0085\ud83d\ude00")
        .ofMaxLength(8);
  }

  @Property(seed = "2", tries = 3000)
  void anyTextSurvivesOnOneLineAndIsNoFormula(@ForAll("texts") String text) {
    String field = CsvText.escape(text);
    assertThat(field).doesNotContainPattern("^\\s*[=+@-]").doesNotContainPattern("\\p{Cc}|\\p{Cs}");
    assertThat(roundTrip(ResultColumns.of(String.class), text)).isEqualTo(text);
  }

  @Test
  void recordsNestAndKeepNullApartFromEmpty() {
    Outer value = new Outer(new Inner(Long.MIN_VALUE, true, 0.1f, '-'), null, null, "");
    ResultColumns<Outer> columns = ResultColumns.of(Outer.class);
    assertThat(columns.names()).startsWith("inner_count", "inner_flag").endsWith("none", "empty");
    assertThat(roundTrip(columns, value)).isEqualTo(value);
  }

  @Test
  void otherTypesAreConverted() {
    ResultColumns<Duration> columns =
        ResultColumns.of(Long.class)
            .named("nanos")
            .converting(Duration::toNanos, Duration::ofNanos);
    assertThat(columns.names()).containsExactly("nanos");
    assertThat(roundTrip(columns, Duration.ofDays(1))).isEqualTo(Duration.ofDays(1));
    assertThat(roundTrip(columns, Duration.ofDays(1_000_000)))
        .asString()
        .contains("cannot be stored", "ArithmeticException");
  }

  @Test
  void whatIsTooLongToReadBackIsNotWritten() {
    String huge = "x".repeat(20_000_000);
    assertThat(roundTrip(ResultColumns.of(String.class), huge))
        .asString()
        .contains("characters long");
    assertThat(roundTrip(ResultColumns.of(String.class), new Failure(huge)))
        .isEqualTo(new Failure(huge));
  }

  @Test
  void aTypeThatCannotBeRebuiltIsRefusedAtOnce() {
    for (Class<?> type : List.of(Duration.class, Chain.class, Object.class)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> ResultColumns.of(type))
          .withMessageContainingAll(type.getName(), "ResultColumns.converting");
    }
  }
}
