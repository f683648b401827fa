package io.github.trisphere.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a run prints: the table of comparisons, any other tables, and a paragraph of notes. */
final class Report {
  private final Table comparisons =
      new Table("Work", "Trisphere", "Against", "Theirs", "Ratio", "Accuracy: ours; theirs");
  private final Table settings =
      new Table("Work", "Solver", "Tolerance", "From Trisphere, both at 1e-13");
  private final Set<String> versions = new LinkedHashSet<>();
  private final List<Table> others = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  void row(String work, Timing ours, String against, Timing theirs, String accuracy) {
    comparisons.add(
        List.of(work, ours.time(), against, theirs.time(), ours.comparedWith(theirs), accuracy));
  }

  /** One side of a row whose answer is the fates of some starts. */
  record Entry(String name, Timing timing, Starts starts) {}

  void row(Entry ours, Entry theirs) {
    String accuracy = score(ours) + "; " + score(theirs) + " differ";
    row(ours.name, ours.timing, theirs.name, theirs.timing, accuracy);
  }

  /** Counts the starts that differ from the converged answer, and names them in a note. */
  private String score(Entry side) {
    Starts starts = side.starts;
    String answer = side.timing.answer();
    List<Integer> mistakes = starts.mistakes(answer);
    if (!mistakes.isEmpty()) {
      note("The side \"" + side.name + "\" differs on " + starts.name(mistakes));
    }
    return starts.score(answer);
  }

  /** Records the tolerance at which a solver was timed, and how far it agrees when converged. */
  void setting(String work, String solver, String tolerance, String agreement) {
    settings.add(List.of(work, solver, tolerance, agreement));
  }

  void version(String software) {
    versions.add(software);
  }

  void table(Table table) {
    others.add(table);
  }

  void note(String note) {
    notes.add(note);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(comparisons.toString());
    others.forEach(text::append);
    text.append(settings);
    notes.forEach(note -> text.append(note).append(".\n"));
    if (!versions.isEmpty()) {
      text.append("The peers ran on ").append(String.join("; ", versions)).append(".\n");
    }
    return text.toString();
  }
}
