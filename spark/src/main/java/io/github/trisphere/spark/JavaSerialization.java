package io.github.trisphere.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Java serialization with errors that say what to do. Results travel as bytes, so they arrive the
 * same whichever serializer Spark is set to use.
 */
final class JavaSerialization {
  private JavaSerialization() {}

  /** Refuses a function that cannot be sent to the executors. */
  static void check(Object function) {
    try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
      out.writeObject(function);
    } catch (NotSerializableException e) {
      throw new IllegalArgumentException(
          "The function cannot be sent to Spark: it captures an instance of "
              + e.getMessage()
              + ", which is not Serializable. Make that object inside the function, or make its"
              + " class Serializable. A lambda that uses a field or an instance method captures the"
              + " whole object: copy the field to a local variable first.",
          e);
    } catch (IOException e) {
      throw new IllegalArgumentException("The function cannot be sent to Spark: " + e, e);
    }
  }

  static byte[] pack(List<?> results) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(results);
    } catch (NotSerializableException e) {
      throw new IllegalArgumentException(
          "A result cannot be sent back from Spark: "
              + e.getMessage()
              + " is not Serializable. Make it so, or keep the results in a SweepFile.",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("unchecked")
  static <R> List<R> unpack(byte[] bytes, ClassLoader loader) {
    try (ObjectInputStream in = new ResultStream(new ByteArrayInputStream(bytes), loader)) {
      return (List<R>) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("A result from Spark cannot be read: " + e, e);
    }
  }

  /** Finds the user's classes, which spark-submit may load apart from this library's. */
  private static final class ResultStream extends ObjectInputStream {
    private final ClassLoader loader;

    ResultStream(InputStream in, ClassLoader loader) throws IOException {
      super(in);
      this.loader = loader;
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(type.getName(), false, loader);
      } catch (ClassNotFoundException e) {
        return super.resolveClass(type);
      }
    }
  }
}
