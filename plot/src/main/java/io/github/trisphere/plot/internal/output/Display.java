package io.github.trisphere.plot.internal.output;

import java.awt.AWTError;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lets Java2D start where DISPLAY names a server that is gone, as in a resumed terminal session.
 * Java would fail there even to draw into an image. A display that answers is left alone, so that
 * the user's own windows still open.
 */
public final class Display {
  private static final String HEADLESS = "java.awt.headless";
  private static final Pattern NAME = Pattern.compile("(.*):(\\d{1,5})(\\.\\d+)?");
  private static final int FIRST_PORT = 6000;
  private static final int PATIENCE_MILLIS = 1000;

  private static boolean ready;

  private Display() {}

  /** Must come before any use of AWT, since even loading a colour settles the mode for good. */
  public static synchronized void prepare() {
    if (ready) {
      return;
    }
    String display = System.getenv("DISPLAY");
    String system = System.getProperty("os.name", "");
    boolean usesX = !system.startsWith("Windows") && !system.startsWith("Mac");
    if (usesX && display != null && System.getProperty(HEADLESS) == null && !answers(display)) {
      System.setProperty(HEADLESS, "true");
    }
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().dispose();
    } catch (AWTError | LinkageError e) {
      throw new IllegalStateException(
          "Java's graphics cannot start, with DISPLAY = "
              + display
              + ". Figures need no display: start Java with -Djava.awt.headless=true",
          e);
    }
    ready = true;
  }

  /** Tells whether an X server seems to be at a name such as ":0" or "localhost:10.0". */
  public static boolean answers(String display) {
    Matcher name = NAME.matcher(display);
    if (!name.matches()) {
      return false;
    }
    String host = name.group(1);
    int number = Integer.parseInt(name.group(2));
    if (host.isEmpty() || host.equals("unix")) {
      return hasLocalSocket("/tmp/.X11-unix/X" + number);
    }
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, FIRST_PORT + number), PATIENCE_MILLIS);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean hasLocalSocket(String file) {
    if (Files.exists(Path.of(file))) {
      return true;
    }
    // Linux also has sockets with no file, which it lists with an @.
    try (Stream<String> sockets = Files.lines(Path.of("/proc/net/unix"))) {
      return sockets.anyMatch(line -> line.endsWith("@" + file));
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
