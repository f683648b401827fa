package io.github.trisphere.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown page, cut into its fenced blocks and the prose between them. */
record Page(List<Block> blocks, String prose) {
  private static final Pattern FENCE = Pattern.compile("[\\s>]*(`{3,}|~{3,})([^`]*)");

  /** A fenced block, with the words after its fence and the number of its first line. */
  record Block(String label, int line, String code) {}

  static Page read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Block> blocks = new ArrayList<>();
    StringBuilder prose = new StringBuilder();
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      Matcher fence = FENCE.matcher(line);
      if (!fence.matches()) {
        prose.append(line).append('\n');
        continue;
      }
      int first = next;
      while (next < lines.size() && !lines.get(next).strip().equals(fence.group(1))) {
        next++;
      }
      if (next == lines.size()) {
        throw new AssertionError(file + ":" + first + ": the fence is not closed");
      }
      String code = String.join("\n", lines.subList(first, next++)) + "\n";
      blocks.add(new Block(fence.group(2).strip(), first + 1, code));
    }
    return new Page(blocks, prose.toString());
  }

  List<Block> blocks(String labelRegex) {
    return blocks.stream().filter(block -> block.label().matches(labelRegex)).toList();
  }

  /**
   * Returns the Java blocks as one script, in which each line has the number it has on the page.
   */
  String script() {
    StringBuilder script = new StringBuilder();
    for (Block block : blocks("java")) {
      script.append("\n".repeat(block.line() - 1 - Evaluator.lineEnds(script.toString())));
      script.append(block.code());
    }
    return script.toString();
  }
}
