import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.StabilityType;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.forcing.Fourier;
import java.util.Collections;
import java.util.Locale;

/**
 * Prints the map of stability types for the forces 1 + a cos nφ, after Bennett and Golestanian
 * (arXiv:1304.2956). Run it with {@code ./trisphere examples/StabilityMap.java}.
 */
public class StabilityMap {
  private static final int COLUMNS_PER_TICK = 8;

  public static void main(String[] args) {
    Axis harmonics = Axis.integers("n", 1, 10);
    Axis coefficients = Axis.linear("a", -0.96, 0.96, 49);
    Classifier classifier = Classifier.standard();

    Grid<StabilityType> map =
        Sweep.over(harmonics, coefficients)
            .map(p -> classifier.classify(Paper.swimmer(Fourier.cosine(p.getInt("n"), p.get("a")))))
            .map(result -> result.type());

    System.out.println("Stability types of the force 1 + a cos(n phi)\n\n   n");
    for (int row = harmonics.size() - 1; row >= 0; row--) {
      StringBuilder symbols = new StringBuilder();
      for (int column = 0; column < coefficients.size(); column++) {
        symbols.append(symbol(map.atIndex(row, column)));
      }
      System.out.printf(Locale.ROOT, "%4.0f | %s%n", harmonics.value(row), symbols);
    }
    printScale(coefficients);
    printLegend(map);
  }

  /** The more ink, the more starts synchronize. */
  private static char symbol(StabilityType type) {
    return switch (type) {
      case I -> '#';
      case II -> '*';
      case III -> '+';
      case IV -> ':';
      case V -> '.';
    };
  }

  private static void printScale(Axis axis) {
    StringBuilder ticks = new StringBuilder("     +-");
    StringBuilder labels = new StringBuilder("  ");
    for (int column = 0; column < axis.size(); column++) {
      boolean tick = column % COLUMNS_PER_TICK == 0;
      ticks.append(tick ? '+' : '-');
      if (tick) {
        labels.append(
            String.format(Locale.ROOT, "%" + COLUMNS_PER_TICK + ".2f", axis.value(column)));
      }
    }
    System.out.println(ticks + "\n" + labels + "  " + axis.name() + "\n");
  }

  private static void printLegend(Grid<StabilityType> map) {
    for (StabilityType type : StabilityType.values()) {
      System.out.printf(
          Locale.ROOT,
          "   %c  %-5s  %-34s %3d cells%n",
          symbol(type),
          type.label(),
          type.meaning(),
          Collections.frequency(map.values(), type));
    }
  }
}
