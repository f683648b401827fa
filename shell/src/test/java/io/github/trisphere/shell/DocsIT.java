package io.github.trisphere.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Holds the README and the manual to the code. */
class DocsIT {
  private static final Pattern LINK =
      Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
  private static final Pattern NAMED_FILE =
      Pattern.compile("(?<![\\w/])(?:\\./)?((?:examples|scripts|docs|notebooks)/[\\w./-]*\\w)");

  @TempDir Path temp;

  static Stream<Path> pages() {
    return Stream.of("", "docs").flatMap(folder -> Project.files(folder, ".*\\.md").stream());
  }

  /** A page's blocks run in order, in one fresh JShell, in an empty folder. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void javaBlocksRun(Path name) throws Exception {
    Page page = read(name);
    for (Page.Block block : page.blocks("(?i)(java|jsh)\\b.*|jshell")) {
      boolean forCluster = block.label().equals("java no-run") && block.code().contains("Spark");
      assertThat(block.label().equals("java") || forCluster)
          .as("%s:%s is marked 'java', or 'java no-run' if it needs Spark", name, block.line())
          .isTrue();
    }
    if (!page.script().isEmpty()) {
      run(page, name).assertSuccess();
    }
  }

  @Test
  void aBlockThatFailsIsNamedByPageAndLine() throws Exception {
    Path name = Path.of("page.md");
    Path file =
        Files.writeString(
            temp.resolve("source.md"),
            """
            # Title
            ```java
            var beat = Fourier.constant(1);
            ```
            ```text
            not Java
            ```
            - A list:
              ```java
              beat.noSuchMethod();
              ```
            """);
    Run run = run(Page.read(file), name);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("page.md:10: cannot find symbol");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void dependenciesAreThoseOfTheBuild(Path name) throws Exception {
    for (Page.Block block : read(name).blocks("xml")) {
      NodeList dependencies =
          parse("<block>" + block.code() + "</block>").getElementsByTagName("dependency");
      for (int i = 0; i < dependencies.getLength(); i++) {
        Element dependency = (Element) dependencies.item(i);
        String artifact = text(dependency, "artifactId");
        if (artifact.startsWith("trisphere")) {
          String where = name + ":" + block.line();
          assertThat(text(dependency, "groupId")).as(where).isEqualTo(Project.property("group"));
          assertThat(text(dependency, "version")).as(where).isEqualTo(Project.property("version"));
          assertThat(Project.ROOT.resolve(artifact.replace("trisphere-", "")).resolve("pom.xml"))
              .as(where)
              .content()
              .contains("<artifactId>" + artifact + "</artifactId>");
        }
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  @DisabledOnOs(OS.WINDOWS)
  void commandsParseAndNameFilesThatExist(Path name) throws Exception {
    for (Page.Block block : read(name).blocks("sh|bash|shell")) {
      String where = name + ":" + block.line();
      assertThat(Run.of(new ProcessBuilder("bash", "-n"), block.code()).err()).as(where).isEmpty();
      for (MatchResult file : NAMED_FILE.matcher(block.code()).results().toList()) {
        assertThat(Project.ROOT.resolve(file.group(1))).as(where).exists();
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void linksLeadSomewhere(Path name) throws IOException {
    Path page = Project.ROOT.resolve(name);
    String prose = read(name).prose().replaceAll("`[^`\n]*`", "");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("%s: %s", name, link.group()).exists();
      if (link.group(2) != null && target.toString().endsWith(".md")) {
        assertThat(anchors(Page.read(target)))
            .as("%s: %s", name, link.group())
            .contains(link.group(2));
      }
    }
  }

  private Run run(Page page, Path name) throws Exception {
    Path script = temp.resolve(name);
    Files.createDirectories(script.getParent());
    Files.writeString(script, page.script());
    return Run.of(Project.command(script), Files.createDirectory(temp.resolve("scratch")));
  }

  private static Page read(Path name) throws IOException {
    return Page.read(Project.ROOT.resolve(name));
  }

  private static List<String> anchors(Page page) {
    return page.prose()
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("^#+ +|[^\\p{L}\\p{N} _-]", ""))
        .map(heading -> heading.replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  private static Element parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)))
        .getDocumentElement();
  }

  private static String text(Element element, String tag) {
    NodeList found = element.getElementsByTagName(tag);
    return found.getLength() == 0 ? "" : found.item(0).getTextContent();
  }
}
