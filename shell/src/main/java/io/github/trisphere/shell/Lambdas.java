package io.github.trisphere.shell;

import io.github.trisphere.core.internal.support.Checks;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;

/**
 * Lets a Python function stand wherever the library takes a lambda; docs/python.md has the lines
 * that set this up.
 *
 * <p>JPype 1.4 hands every method of an interface to Python, even one that has a default. So a
 * function that is passed as a force fails with a {@code NoSuchMethodError} once the library asks
 * for its narrow features. The adapter here sends only the abstract method to Python.
 *
 * @since 0.3.0
 */
public final class Lambdas {
  /** The file of a class in a module's own package, which is its API. */
  private static final Pattern API = Pattern.compile("io/github/trisphere/\\w+/[\\w$]+\\.class");

  private Lambdas() {}

  /**
   * Finds the library's interfaces that need the adapter: those with one abstract method and some
   * default ones.
   *
   * @return the interfaces
   * @throws IOException if the self-contained jar cannot be read
   */
  public static List<Class<?>> interfaces() throws IOException {
    List<Class<?>> found = new ArrayList<>();
    try (JarFile jar = new JarFile(jar().toFile())) {
      for (String file :
          jar.stream().map(ZipEntry::getName).filter(API.asMatchPredicate()).toList()) {
        String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
        Class<?> type = Class.forName(name, false, Lambdas.class.getClassLoader());
        if (type.isInterface()
            && Modifier.isPublic(type.getModifiers())
            && abstractMethods(type).size() == 1
            && Arrays.stream(type.getMethods()).anyMatch(Method::isDefault)) {
          found.add(type);
        }
      }
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IOException("Cannot list the classes of the self-contained jar: " + e, e);
    }
    return found;
  }

  private static Path jar() throws URISyntaxException {
    return Path.of(Lambdas.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /**
   * Names the method that a lambda implements.
   *
   * @param type an interface with one abstract method
   * @return that method's name
   */
  public static String method(Class<?> type) {
    List<Method> methods = abstractMethods(type);
    if (!type.isInterface() || methods.size() != 1) {
      throw Checks.invalid("type", type.getName(), "an interface with one abstract method");
    }
    return methods.get(0).getName();
  }

  private static List<Method> abstractMethods(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .toList();
  }

  /**
   * Gives an interface's default methods to an object that has only its abstract ones.
   *
   * @param <T> the interface
   * @param type the interface
   * @param partial the object, such as a proxy of JPype's
   * @return an object that has all the methods. It equals only itself, and cannot be serialized.
   */
  public static <T> T complete(Class<T> type, T partial) {
    Checks.notNull("partial", type.cast(partial));
    InvocationHandler handler =
        (self, method, args) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(self, method, args);
          }
          if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
              case "equals" -> self == args[0];
              case "hashCode" -> System.identityHashCode(self);
              default -> "custom";
            };
          }
          try {
            return method.invoke(partial, args);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
