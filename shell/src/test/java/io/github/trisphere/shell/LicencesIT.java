package io.github.trisphere.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every jar carries the licence of all that is in it. */
class LicencesIT {
  private static final String APACHE = "Apache License";
  private static final String LISTING = "META-INF/licenses/README.txt";

  /** A library by its folder in the jar, its name in the listing, and words of its licence. */
  private record Library(String folder, String name, String words) {}

  private static final List<Library> LIBRARIES =
      List.of(
          new Library("org/jfree/", "JFreeChart", "GNU LESSER GENERAL PUBLIC LICENSE"),
          new Library("net/sf/jasperreports/", "DejaVu", "Bitstream Vera"),
          new Library("org/hipparchus/", "Hipparchus", "Hipparchus"),
          new Library("org/apache/batik/", "Batik", APACHE),
          new Library("org/apache/xmlgraphics/", "XML Graphics", APACHE),
          new Library("org/apache/pdfbox/", "PDFBox, ", "PDFBox"),
          new Library("org/apache/fontbox/", "FontBox", APACHE),
          new Library("de/rototor/", "Graphics2D", APACHE),
          new Library("org/apache/commons/logging/", "Commons Logging", APACHE),
          new Library("de/siegmar/", "FastCSV", "Oliver Siegmar"),
          new Library("org/slf4j/", "SLF4J", "QOS.ch"));

  @ParameterizedTest
  @ValueSource(
      strings = {"core", "hydrodynamics", "forcing", "analysis", "colony", "plot", "spark"})
  void aModulesJarHoldsTheLicence(String module) throws IOException {
    Path output = Project.ROOT.resolve("shell").relativize(Project.JAR.getParent());
    String name = "trisphere-%s-%s.jar".formatted(module, Project.property("version"));
    try (ZipFile jar = open(Project.ROOT.resolve(module).resolve(output).resolve(name))) {
      assertThat(text(jar, "META-INF/LICENSE"))
          .isEqualTo(Files.readString(Project.ROOT.resolve("LICENSE")));
    }
  }

  @Test
  void theSelfContainedJarListsEachLibraryAndHoldsItsLicence() throws IOException {
    try (ZipFile jar = open(Project.JAR)) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(file -> file.endsWith(".class") && !file.startsWith("io/github/trisphere/"))
          .filteredOn(file -> LIBRARIES.stream().map(Library::folder).noneMatch(file::startsWith))
          .as("classes of a library that must be added here and to " + LISTING)
          .isEmpty();
      List<String> rows = text(jar, LISTING).lines().toList();
      for (Library library : LIBRARIES) {
        String row = rows.stream().filter(r -> r.contains(library.name)).findFirst().orElseThrow();
        String licence = row.substring(row.lastIndexOf(' ') + 1);
        assertThat(text(jar, licence)).as(row).contains(library.words);
      }
    }
  }

  private static ZipFile open(Path jar) throws IOException {
    return new ZipFile(jar.toFile());
  }

  private static String text(ZipFile jar, String name) throws IOException {
    ZipEntry entry = jar.getEntry(name);
    assertThat(entry).as("%s in %s", name, jar.getName()).isNotNull();
    return new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
  }
}
