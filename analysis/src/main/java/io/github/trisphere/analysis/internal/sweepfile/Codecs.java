package io.github.trisphere.analysis.internal.sweepfile;

import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Codec} of a type. */
public final class Codecs {
  private final Function<Class<?>, @Nullable Codec> supplied;
  private final ClassValue<Codec> known =
      new ClassValue<>() {
        @Override
        protected Codec computeValue(Class<?> type) {
          return build(type, List.of());
        }
      };

  /** Takes the codecs of further types, from a function that gives null for any other. */
  public Codecs(Function<Class<?>, @Nullable Codec> supplied) {
    this.supplied = supplied;
  }

  /** Returns the type's codec. That of an unknown type writes its text, and cannot read. */
  public Codec of(Class<?> type) {
    return known.get(type);
  }

  /** Builds the codec of a type that lies within the given records. */
  Codec build(Class<?> declared, List<Class<?>> enclosing) {
    Class<?> type = MethodType.methodType(declared).wrap().returnType();
    if (type == Double.class) {
      return single("number", Object::toString, Double::valueOf);
    } else if (type == Float.class) {
      return single("number", Object::toString, Float::valueOf);
    } else if (type == Long.class) {
      return single("integer", Object::toString, Long::valueOf);
    } else if (type == Integer.class) {
      return single("integer", Object::toString, Integer::valueOf);
    } else if (type == Short.class) {
      return single("integer", Object::toString, Short::valueOf);
    } else if (type == Byte.class) {
      return single("integer", Object::toString, Byte::valueOf);
    } else if (type == Boolean.class) {
      return single("boolean", value -> (Boolean) value ? "TRUE" : "FALSE", Boolean::valueOf);
    } else if (type == String.class) {
      return text(Object::toString, text -> text);
    } else if (type == Character.class) {
      return text(Object::toString, text -> text.charAt(0));
    } else if (type == double[].class) {
      return text(value -> join((double[]) value), Codecs::split);
    } else if (type.isEnum()) {
      return constants(type);
    } else if (type.isRecord() && !enclosing.contains(type)) {
      return RecordCodec.of(this, type, enclosing);
    }
    Codec result = supplied.apply(type);
    return result != null ? result : single("text", Codecs::anything, null);
  }

  private static Codec single(
      String kind, Function<Object, String> format, @Nullable Function<String, Object> parse) {
    return new Codec(
        List.of(""),
        List.of(kind),
        (value, fields) -> fields.add(format.apply(value)),
        parse == null ? null : fields -> parse.apply(fields.get(0)));
  }

  private static Codec text(Function<Object, String> format, Function<String, Object> parse) {
    return single("text", format.andThen(CsvText::escape), parse.compose(CsvText::unescape));
  }

  private static Codec constants(Class<?> type) {
    Map<String, Object> byName = new HashMap<>();
    for (Object constant : type.getEnumConstants()) {
      byName.put(((Enum<?>) constant).name(), constant);
    }
    return text(
        value -> ((Enum<?>) value).name(),
        name -> {
          Object constant = byName.get(name);
          if (constant == null) {
            throw new IllegalArgumentException(type.getSimpleName() + " has no constant " + name);
          }
          return constant;
        });
  }

  private static String anything(Object value) {
    boolean number = value instanceof Number && value.getClass().getName().startsWith("java.");
    return number ? value.toString() : CsvText.escape(print(value));
  }

  /** Returns an object's own text, or the elements of an array. */
  public static String print(Object value) {
    String bracketed = Arrays.deepToString(new Object[] {value});
    return bracketed.substring(1, bracketed.length() - 1);
  }

  private static String join(double[] values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  private static double[] split(String text) {
    return text.isEmpty()
        ? new double[0]
        : Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
