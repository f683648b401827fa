package io.github.trisphere.core.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** scripts/check-hipparchus.sh does the same with the real Hipparchus 3.1. */
class HipparchusVersionTest {
  @Test
  void theMessageNamesTheVersionFoundAndTheOneNeeded(@TempDir Path jar) throws IOException {
    Path pom = jar.resolve("META-INF/maven/org.hipparchus/hipparchus-ode/pom.properties");
    Files.writeString(Folders.makeFor(pom), "version=3.1");
    try (URLClassLoader old = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      assertThat(HipparchusVersion.problem(old))
          .startsWith("hipparchus-ode = 3.1, but must be version 4.0.1 or later");
    }
    assertThat(HipparchusVersion.problem(getClass().getClassLoader())).isNull();
  }
}
