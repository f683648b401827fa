package org.example.map;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.Stroke;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.analysis.SweepFile;
import io.github.trisphere.colony.Cilium;
import io.github.trisphere.colony.Colony;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Tabulated;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.plot.Plots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Uses each module but that for Spark, and each library beneath them, from a module of its own. */
public class Main {
  private record Beat(double period, boolean forwards) {}

  public static void main(String[] args) throws IOException {
    List<String> table = new ArrayList<>(List.of("phase (deg),force"));
    for (int degrees = 0; degrees < 360; degrees += 30) {
      table.add(degrees + "," + (1 + 0.5 * Math.cos(Math.toRadians(degrees))));
    }
    Tabulated force = Tabulated.read(Files.write(Path.of("force.csv"), table));

    Grid<Beat> beats =
        Sweep.over(Axis.of("viscosity", 1, 2))
            .map(
                p -> {
                  Oseen fluid = Oseen.of(p.get("viscosity"));
                  Stroke stroke = Stroke.of(Swimmer.of(Geometry.paper(), fluid, force));
                  return new Beat(stroke.period(), stroke.speed() > 0);
                },
                SweepFile.of(Path.of("beats.csv"), "beats", Beat.class));
    System.out.println(beats + "\nin " + Main.class.getModule() + ", by " + Grid.class.getModule());

    System.out.println(Colony.of(Oseen.of(1)).plus(Cilium.rotor(0.1, 1, force)));

    for (String name : List.of("force.png", "force.svg", "force.pdf")) {
      System.out.println(Plots.of(force).withTitle("F̄").save(Path.of(name)));
    }

    // Twice the viscosity takes twice as long.
    double ratio = beats.at(2).period() / beats.at(1).period();
    if (!Grid.class.getModule().isNamed() || !(Math.abs(ratio - 2) < 1e-9)) {
      throw new AssertionError("expected named modules, and periods in the ratio 2: " + ratio);
    }
  }
}
