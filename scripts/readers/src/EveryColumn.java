import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.GridPoint;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.analysis.SweepFile;
import io.github.trisphere.forcing.Fourier;
import java.nio.file.Path;

/** Writes the files that check.py and check.R know the contents of. */
public class EveryColumn {
  enum Grade {
    T,
    NA
  }

  /** Columns that a reader would not take for text as a whole, unless it is guarded. */
  record Texts(String missing, String logical, String numeric, String awkward) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Row(
      double real,
      double special,
      float single,
      int whole,
      long large,
      short small,
      byte tiny,
      boolean flag,
      Boolean maybe,
      char letter,
      Grade grade,
      double[] series,
      Texts text,
      Classification stability) {}

  private static Row row(GridPoint p) {
    int k = p.number();
    if (k == 5) {
      throw new IllegalArgumentException("null");
    }
    double[] specials = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN, 1e300, 0};
    Texts texts =
        new Texts(
            new String[] {"NA", "null", "nan", "N/A", "None"}[k],
            new String[] {"TRUE", "F", "T", "false", "True"}[k],
            new String[] {"007", "1e5", "Inf", "0x1F", "-2"}[k],
            new String[] {"", "=1+1", "'tis", "φ, \"δ\" # 1", " a\nb"}[k]);
    return new Row(
        (k + 1) / 3e12,
        specials[k],
        k / 4f,
        -k,
        (1L << 52) + k,
        (short) k,
        (byte) k,
        k % 2 == 0,
        k == 1 ? null : k < 3,
        "TF1-x".charAt(k),
        Grade.values()[k % 2],
        k == 0 ? new double[] {Double.NaN} : new double[] {k, 0.5},
        texts,
        Classifier.standard().classify(Paper.swimmer(Fourier.cosine(1, 0.8))));
  }

  public static void main(String[] args) {
    Sweep.over(Axis.integers("n", 1, 3), Axis.of("a", -0.1, 2e-12))
        .map(EveryColumn::row, SweepFile.of(Path.of("sweep/beats.csv"), "every column", Row.class))
        .writeCsv(Path.of("export/beats.csv"));
  }
}
