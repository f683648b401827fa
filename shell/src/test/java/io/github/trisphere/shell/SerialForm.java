package io.github.trisphere.shell;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What Java serialization writes for a class: a line of serial-forms.txt.
 *
 * @param uid the serialVersionUID
 * @param exposed whether a value can be stored other than in a field that names its class
 * @param fields the names of its fields, and those of its superclasses in this library
 * @param held the classes of this library that the types of those fields name
 */
record SerialForm(String name, long uid, boolean exposed, Set<String> fields, Set<String> held) {
  private static final String BASE = "io.github.trisphere.";

  static SerialForm of(Class<?> type) {
    Set<String> fields = new TreeSet<>();
    Set<String> held = new TreeSet<>();
    for (Class<?> c = type; isOursAndSerializable(c); c = c.getSuperclass()) {
      for (ObjectStreamField field : ObjectStreamClass.lookup(c).getFields()) {
        fields.add((c == type ? "" : c.getName() + ".") + field.getName());
        Stream.of(typeName(c, field).split("[^\\w.$]+"))
            .filter(word -> word.startsWith(BASE))
            .forEach(held::add);
      }
    }
    boolean api = Modifier.isPublic(type.getModifiers()) && !type.getName().contains(".internal.");
    boolean exposed = api || Stream.of(type.getInterfaces()).anyMatch(i -> i != Serializable.class);
    long uid = ObjectStreamClass.lookup(type).getSerialVersionUID();
    return new SerialForm(type.getName(), uid, exposed, fields, held);
  }

  private static boolean isOursAndSerializable(Class<?> type) {
    return type.getName().startsWith(BASE) && Serializable.class.isAssignableFrom(type);
  }

  private static String typeName(Class<?> owner, ObjectStreamField field) {
    try {
      return owner.getDeclaredField(field.getName()).getGenericType().getTypeName();
    } catch (NoSuchFieldException onlyInTheStream) {
      return field.getType().getTypeName();
    }
  }

  static SerialForm parse(String line) {
    String[] parts = line.replace("~", BASE).split(";", -1);
    return new SerialForm(
        parts[0],
        Long.parseLong(parts[1]),
        parts[2].equals("exposed"),
        words(parts[3]),
        words(parts[4]));
  }

  private static Set<String> words(String text) {
    return Arrays.stream(text.split(" ")).filter(w -> !w.isEmpty()).collect(Collectors.toSet());
  }

  String line() {
    List<String> parts =
        List.of(
            name,
            Long.toString(uid),
            exposed ? "exposed" : "held",
            String.join(" ", fields),
            String.join(" ", held));
    return String.join(";", parts).replace(BASE, "~");
  }

  /** Prints the forms of the library on the class path, to be added to the file at a release. */
  public static void main(String[] args) {
    new ClassFileImporter()
            .importPackages(
                Stream.of("core", "hydrodynamics", "forcing", "analysis", "colony", "plot")
                    .map(module -> BASE + module)
                    .toList())
            .stream()
            .map(JavaClass::reflect)
            .filter(type -> isOursAndSerializable(type) && !type.isInterface())
            .filter(type -> !Enum.class.isAssignableFrom(type))
            .map(type -> of(type).line())
            .sorted()
            .forEach(System.out::println);
  }
}
