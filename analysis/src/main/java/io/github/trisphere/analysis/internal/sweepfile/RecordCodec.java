package io.github.trisphere.analysis.internal.sweepfile;

import io.github.trisphere.core.internal.support.Text;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each component of a record its own columns. Empty fields stand for a null component. */
final class RecordCodec {
  private final Constructor<?> constructor;
  private final List<Method> accessors = new ArrayList<>();
  private final List<Codec> parts = new ArrayList<>();

  private RecordCodec(Codecs codecs, Class<?> type, List<Class<?>> enclosing) {
    List<Class<?>> within = new ArrayList<>(enclosing);
    within.add(type);
    RecordComponent[] components = type.getRecordComponents();
    for (RecordComponent component : components) {
      Method accessor = component.getAccessor();
      open(accessor, type);
      accessors.add(accessor);
      parts.add(codecs.build(component.getType(), within));
    }
    try {
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw unwrap(e);
    }
    open(constructor, type);
  }

  private static void open(AccessibleObject member, Class<?> type) {
    if (!member.trySetAccessible()) {
      Module library = RecordCodec.class.getModule();
      throw new IllegalArgumentException(
          Text.format(
              "The record %s cannot be stored, because its package is not open. Add \"opens %s%s;\""
                  + " to the module-info.java of %s.",
              type.getName(),
              type.getPackageName(),
              library.isNamed() ? " to " + library.getName() : "",
              type.getModule().getName()));
    }
  }

  static Codec of(Codecs codecs, Class<?> type, List<Class<?>> enclosing) {
    RecordCodec codec = new RecordCodec(codecs, type, enclosing);
    List<String> names = new ArrayList<>();
    List<String> kinds = new ArrayList<>();
    boolean readable = true;
    for (int i = 0; i < codec.parts.size(); i++) {
      Codec part = codec.parts.get(i);
      String component = codec.accessors.get(i).getName();
      part.names().forEach(name -> names.add(name.isEmpty() ? component : component + "_" + name));
      kinds.addAll(part.kinds());
      readable &= part.reader() != null;
    }
    return new Codec(
        List.copyOf(names), List.copyOf(kinds), codec::write, readable ? codec::read : null);
  }

  private void write(Object value, List<String> fields) {
    try {
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).add(accessors.get(i).invoke(value), fields);
      }
    } catch (ReflectiveOperationException e) {
      throw unwrap(e);
    }
  }

  private Object read(List<String> fields) {
    @Nullable Object[] components = new Object[parts.size()];
    int start = 0;
    for (int i = 0; i < components.length; i++) {
      List<String> own = fields.subList(start, start + parts.get(i).names().size());
      start += own.size();
      components[i] = own.stream().allMatch(String::isEmpty) ? null : parts.get(i).read(own);
    }
    try {
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw unwrap(e);
    }
  }

  private static RuntimeException unwrap(ReflectiveOperationException e) {
    return e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(e);
  }
}
