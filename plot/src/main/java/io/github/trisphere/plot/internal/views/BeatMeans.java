package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import java.util.ArrayList;
import java.util.List;

/** A record's position averaged over the time of each whole beat, and the middle of that time. */
record BeatMeans(List<Vector3> places, List<Double> times) {
  static BeatMeans of(Trajectory path) {
    BeatMeans means = new BeatMeans(new ArrayList<>(), new ArrayList<>());
    double[] beats = CurveViews.beats(path);
    int first = 0;
    Vector3 sum = Vector3.ZERO;
    // Measured from the start, a held cell does not move even by a rounding error.
    Vector3 start = path.state(0).position();
    Vector3 last = Vector3.ZERO;
    for (int i = 1; i < beats.length; i++) {
      Vector3 place = path.state(i).position().minus(start);
      sum = sum.plus(last.plus(place).scaledBy((path.time(i) - path.time(i - 1)) / 2));
      last = place;
      double duration = path.time(i) - path.time(first);
      if (Math.floor(beats[i] + 1e-6) > Math.floor(beats[first] + 1e-6) && duration > 0) {
        means.places.add(start.plus(sum.scaledBy(1 / duration)));
        means.times.add(path.time(first) + duration / 2);
        first = i;
        sum = Vector3.ZERO;
      }
    }
    return means;
  }
}
