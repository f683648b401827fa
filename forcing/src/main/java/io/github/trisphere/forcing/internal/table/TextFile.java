package io.github.trisphere.forcing.internal.table;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the lines of a text file of bounded size, whatever its encoding and line ends. */
public final class TextFile {
  static final int MAX_BYTES = 10_000_000;
  private static final int MAX_LINES = 200_000;

  /** A film's limits are this many times those: three minutes of 20,000 points a second. */
  private static final int FILM = 20;

  /** The memory that a table takes at its peak, in bytes for each byte and line of the file. */
  private static final long MEMORY_A_BYTE = 7;

  private static final long MEMORY_A_LINE = 150;

  private TextFile() {}

  /** Makes something of a file's lines; any complaint starts with the file's name. */
  static <T> T read(Path file, Function<List<String>, T> use) {
    return read(file, 1, use);
  }

  /** Does the same for the far longer table of a film. */
  public static <T> T readFilm(Path file, Function<List<String>, T> use) {
    return read(file, FILM, use);
  }

  private static <T> T read(Path file, int scale, Function<List<String>, T> use) {
    Checks.notNull("file", file);
    try {
      return use.apply(lines(decode(bytes(file, scale)), scale));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private static List<String> lines(String text, int scale) {
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          "this is not a text file; if it is a workbook or an archive, save the table as CSV");
    }
    // Byte-order marks, zero-width spaces and the end-of-file mark of DOS carry no meaning.
    String plain = text.replace("\r\r\n", "\n").replaceAll("[\\x{FEFF}\\x{200B}\\x1A]", "");
    List<String> lines = new PackedStrings(plain.length());
    plain.lines().limit((long) scale * MAX_LINES + 1).forEach(lines::add);
    checkSize(plain.length(), lines.size(), scale);
    return lines;
  }

  private static byte[] bytes(Path file, int scale) {
    try (InputStream in = Files.newInputStream(file)) {
      checkSize(Files.size(file), 0, scale);
      // A pipe has no size until it is read.
      byte[] bytes = in.readNBytes(scale * MAX_BYTES + 1);
      checkSize(bytes.length, 0, scale);
      return bytes;
    } catch (NoSuchFileException e) {
      throw new UncheckedIOException(file.toAbsolutePath() + ": there is no such file", e);
    } catch (IOException e) {
      throw new UncheckedIOException(file + " cannot be read: " + e, e);
    }
  }

  private static void checkSize(long bytes, int lines, int scale) {
    long memory = MEMORY_A_BYTE * bytes + MEMORY_A_LINE * lines;
    if (bytes > (long) scale * MAX_BYTES || lines > scale * MAX_LINES) {
      throw new IllegalArgumentException(
          Text.format(
              "the file is past the limit of %d MB, %,d lines; thin it out, or load it yourself and"
                  + " pass the arrays",
              scale * MAX_BYTES / 1_000_000, scale * MAX_LINES));
    } else if (memory > Runtime.getRuntime().maxMemory()) {
      throw new IllegalArgumentException(
          Text.format(
              "the file needs over %d MB of memory, but Java may use %d MB; raise that with -Xmx",
              memory >> 20, Runtime.getRuntime().maxMemory() >> 20));
    }
  }

  private static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    // Without a mark, UTF-16 shows in the zero half of each digit.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 4) {
      return new String(
          bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      // Numbers are the same in every code page, and so is the degree sign in those of Windows.
      int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }
}
