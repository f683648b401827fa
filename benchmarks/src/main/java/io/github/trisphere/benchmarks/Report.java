package io.github.trisphere.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a run prints: the table of targets, any other tables, and notes. */
final class Report {
  private final Table targets =
      new Table(
          "Work",
          "Trisphere",
          "Against",
          "Theirs",
          "Ratio",
          "Target",
          "Result",
          "Accuracy: ours; theirs");
  private final List<Table> others = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  void row(
      String work,
      String ours,
      String against,
      String theirs,
      List<String> verdict,
      String accuracy) {
    List<String> cells = new ArrayList<>(List.of(work, ours, against, theirs));
    cells.addAll(verdict);
    cells.add(accuracy);
    targets.add(cells);
  }

  /** One side of a row whose answer is the fates of some starts. */
  record Entry(String name, Timing timing, Starts starts) {}

  void row(Entry ours, Entry theirs, Target target) {
    boolean right = ours.starts.mistakes(ours.timing.answer()).isEmpty();
    row(
        ours.name,
        ours.timing.time(),
        theirs.name,
        theirs.timing.time(),
        target.judge(ours.timing.seconds(), theirs.timing.seconds(), right),
        score(ours.name, ours.starts, ours.timing.answer())
            + "; "
            + score(theirs.name, theirs.starts, theirs.timing.answer())
            + " differ");
  }

  /** Counts the starts that differ from the converged answer, and names them in a note. */
  String score(String who, Starts starts, String answer) {
    List<Integer> mistakes = starts.mistakes(answer);
    if (!mistakes.isEmpty()) {
      note(who + ": differs on " + starts.name(mistakes));
    }
    return starts.score(answer);
  }

  void table(Table table) {
    others.add(table);
  }

  void note(String note) {
    notes.add(note);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(targets.toString());
    others.forEach(text::append);
    notes.forEach(note -> text.append("- ").append(note).append(".\n"));
    return text.toString();
  }
}
