package io.github.trisphere.core.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Says what is wrong when an old Hipparchus has won in a user's tree of dependencies. */
public final class HipparchusVersion {
  /** A class that the integrator needs, and that came with version 4.0. */
  private static final String NEEDED =
      "org.hipparchus.ode.nonstiff.interpolators.DormandPrince853StateInterpolator";

  private static final @Nullable String PROBLEM =
      problem(
          Objects.requireNonNullElse(
              HipparchusVersion.class.getClassLoader(), ClassLoader.getSystemClassLoader()));

  private HipparchusVersion() {}

  /** Throws unless the Hipparchus that is present will do. */
  public static void require() {
    if (PROBLEM != null) {
      throw new IllegalStateException(PROBLEM);
    }
  }

  static @Nullable String problem(ClassLoader loader) {
    try {
      Class.forName(NEEDED, false, loader);
      return null;
    } catch (ClassNotFoundException e) {
      return "hipparchus-ode = "
          + version(loader)
          + ", but must be version 4.0.1 or later. Set every org.hipparchus artifact to 4.0.3 in"
          + " your build; \"mvn dependency:tree\" shows what brings another.";
    }
  }

  private static String version(ClassLoader loader) {
    Properties pom = new Properties();
    try (InputStream in =
        loader.getResourceAsStream("META-INF/maven/org.hipparchus/hipparchus-ode/pom.properties")) {
      if (in != null) {
        pom.load(in);
      }
    } catch (IOException e) {
      // The message does without it.
    }
    return pom.getProperty("version", "missing or old");
  }
}
