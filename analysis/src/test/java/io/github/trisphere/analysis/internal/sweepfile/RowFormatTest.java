package io.github.trisphere.analysis.internal.sweepfile;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.internal.sweep.AxisValues;
import io.github.trisphere.analysis.internal.sweep.Failure;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RowFormatTest {
  private record Inner(long count, boolean flag, float ratio, char sign) {}

  private record Outer(Inner inner, Inner absent, Integer none, String empty) {}

  private static Codec codec(Class<?> type) {
    return new Codecs(other -> null).of(type);
  }

  private static Object roundTrip(Class<?> type, Object value) {
    GridShape shape = new GridShape(List.of(AxisValues.of("k", 0)));
    RowFormat format = new RowFormat("label", shape, () -> codec(type));
    return format.read(CsvText.fields(format.write(0, value).line())).outcome();
  }

  @Property(seed = "1", tries = 2000)
  void everyDoubleSurvivesExactly(@ForAll long bits) {
    Double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    assertThat(roundTrip(Double.class, value)).isEqualTo(value);
  }

  @Test
  void specialDoublesSurviveAloneAndInArrays() {
    double[] values = {
      -0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Double.MAX_VALUE
    };
    for (Double value : values) {
      assertThat(roundTrip(double.class, value)).isEqualTo(value);
    }
    assertThat(roundTrip(double[].class, values)).isEqualTo(values);
    assertThat(roundTrip(double[].class, new double[0])).isEqualTo(new double[0]);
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
    assertThat(roundTrip(String.class, text)).isEqualTo(text);
  }

  @Test
  void textThatOtherProgramsWouldTakeForAValueIsGuarded() {
    for (String text :
        "NA,N/A,null,nan,None,<NA>,#N/A,T,False,Inf,infinity,0x1F,1+2i,7 ".split(",", -1)) {
      assertThat(CsvText.escape(text)).isEqualTo("'" + text);
      assertThat(roundTrip(String.class, text)).isEqualTo(text);
    }
    for (String text :
        List.of("NONE", "I", "Nancy", "INFO", "info", "1.0 2.0", "31 µm", "2026-01-31")) {
      assertThat(CsvText.escape(text)).isEqualTo(text);
    }
  }

  @Test
  void recordsNestAndKeepNullApartFromEmpty() {
    Outer value = new Outer(new Inner(Long.MIN_VALUE, true, 0.1f, '-'), null, null, "");
    assertThat(codec(Outer.class).names())
        .startsWith("inner_count", "inner_flag")
        .endsWith("none", "empty");
    assertThat(roundTrip(Outer.class, value)).isEqualTo(value);
  }

  @Test
  void whatIsTooLongToReadBackIsNotWritten() {
    String huge = "x".repeat(20_000_000);
    assertThat(roundTrip(String.class, huge)).asString().contains("characters long");
    assertThat(roundTrip(String.class, new Failure(huge))).isEqualTo(new Failure(huge));
  }
}
