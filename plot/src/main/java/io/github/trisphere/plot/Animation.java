package io.github.trisphere.plot;

import io.github.trisphere.colony.ColonyTrajectory;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.output.GifEncoder;
import io.github.trisphere.plot.internal.output.ImageFiles;
import io.github.trisphere.plot.internal.views.ColonyView;
import io.github.trisphere.plot.internal.views.SwimmerView;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A film in the lab frame, made by {@link Plots#animation} or {@link Plots#colonyAnimation}. It is
 * an immutable value, and is drawn when it is saved.
 *
 * <p>A swimmer that leaves the plane z = 0, or whose orbits do, is seen along z and along x.
 *
 * <p>A swimmer's frames are even in time, and are interpolated linearly between the record's
 * samples. At first there are 40 to a beat, but no more than 400, shown at 25 a second. So a record
 * of up to about 20 beats plays smoothly.
 */
public final class Animation implements Serializable {
  private static final long serialVersionUID = 3;

  private static final int FRAMES_PER_BEAT = 40;
  private static final int MOST_DEFAULT_FRAMES = 400;
  private static final int MOST_FRAMES = 10_000;
  private static final Vector3 RIGHT = Vector3.of(1, 0);
  private static final Vector3 FORWARD = Vector3.of(0, 1);

  /** Draws one of a number of frames on a stage. Its text says what is filmed. */
  private interface Reel extends Serializable {
    Page frame(Page stage, int index, int frames);
  }

  private record SwimmerReel(Geometry geometry, Trajectory path) implements Reel {
    @Override
    public Page frame(Page stage, int index, int frames) {
      List<State> states =
          IntStream.rangeClosed(0, index).mapToObj(i -> state(path, i, frames)).toList();
      return SwimmerView.frame(stage, geometry, states);
    }

    @Override
    public String toString() {
      String beats = Text.number(path.beats(), 3);
      return beats + (beats.equals("1") ? " beat" : " beats");
    }
  }

  private record ColonyReel(ColonyTrajectory run) implements Reel {
    @Override
    public Page frame(Page stage, int index, int frames) {
      return ColonyView.frame(stage, run.state((int) ((run.size() - 1L) * index / frames)));
    }

    @Override
    public String toString() {
      return "a colony";
    }
  }

  private final Reel reel;

  /** The title, size and axes that all frames share. */
  private final Figure stage;

  private final int frames;
  private final double rate;

  private Animation(Reel reel, Figure stage, int frames, double rate) {
    this.reel = reel;
    this.stage = stage;
    this.frames = frames;
    this.rate = rate;
  }

  static Animation of(Geometry geometry, Trajectory path) {
    int stride = 1 + path.size() / MOST_FRAMES;
    List<State> states =
        IntStream.iterate(0, i -> i < path.size(), i -> i + stride).mapToObj(path::state).toList();
    Figure stage = new Figure(SwimmerView.stage(geometry, states));
    return of(new SwimmerReel(geometry, path), stage, Math.round(FRAMES_PER_BEAT * path.beats()));
  }

  static Animation of(ColonyTrajectory run) {
    return of(
        new ColonyReel(run), new Figure(ColonyView.of(run.stream().toList())), run.size() - 1);
  }

  private static Animation of(Reel reel, Figure stage, long frames) {
    return new Animation(reel, stage, (int) Math.max(1, Math.min(MOST_DEFAULT_FRAMES, frames)), 25);
  }

  /**
   * Sets the title.
   *
   * @param title the text above each frame; empty for none
   * @return the changed animation
   */
  public Animation withTitle(String title) {
    return new Animation(reel, stage.withTitle(title), frames, rate);
  }

  /**
   * Sets the size.
   *
   * @param width the width in pixels, from 150 to 10,000
   * @param height the height in pixels, from 150 to 10,000
   * @return the changed animation
   */
  public Animation withSize(int width, int height) {
    return new Animation(reel, stage.withSize(width, height), frames, rate);
  }

  /**
   * Shows lengths in a unit, as {@link Figure#withXUnit} does.
   *
   * @param name the unit's name, such as "µm"
   * @param size one of that unit, in the geometry's unit of length; positive
   * @return the changed animation
   */
  public Animation withUnit(String name, double size) {
    return new Animation(reel, stage.withXUnit(name, size).withYUnit(name, size), frames, rate);
  }

  /**
   * Sets the number of frames.
   *
   * @param frames from 1 to 10,000
   * @return the changed animation
   */
  public Animation withFrames(int frames) {
    Checks.count("frames", frames, 1, MOST_FRAMES);
    return new Animation(reel, stage, frames, rate);
  }

  /**
   * Sets the speed of play. A GIF rounds a frame's time to a hundredth of a second.
   *
   * @param framesPerSecond from 0.1 to 50
   * @return the changed animation
   */
  public Animation withFrameRate(double framesPerSecond) {
    Checks.between("framesPerSecond", framesPerSecond, 0.1, 50);
    return new Animation(reel, stage, frames, framesPerSecond);
  }

  /** {@return the number of frames} */
  public int frames() {
    return frames;
  }

  /**
   * Returns one frame, with a swimmer's trail up to it. The record's end has no frame of its own,
   * so that a whole number of beats loops without a pause.
   *
   * @param index from 0 to one less than {@link #frames}
   * @return the frame, as a figure
   */
  public Figure frame(int index) {
    if (index < 0 || index >= frames) {
      throw new IndexOutOfBoundsException(
          "index = " + index + ", but must be from 0 to " + (frames - 1));
    }
    return new Figure(reel.frame(stage.page(), index, frames));
  }

  /**
   * Writes a GIF that loops, and makes any folders that are missing. A file of that name is
   * replaced.
   *
   * @param file a name that ends in .gif
   * @return the file
   * @throws IllegalArgumentException for any other ending
   * @throws UncheckedIOException if the file cannot be written
   */
  public Path save(Path file) {
    ImageFiles.extension(file, ".gif");
    return ImageFiles.write(
        file, GifEncoder.of(frames, i -> frame(i).toImage(), (int) Math.round(100 / rate)));
  }

  /** Returns a swimmer's state in one of a number of frames. */
  static State state(Trajectory path, int frame, int frames) {
    double time = path.time(0) + path.duration() * frame / frames;
    int before = 0;
    int after = path.size() - 1;
    while (after - before > 1) {
      int middle = (before + after) >>> 1;
      if (path.time(middle) <= time) {
        before = middle;
      } else {
        after = middle;
      }
    }
    double gap = path.time(after) - path.time(before);
    double share = gap > 0 ? (time - path.time(before)) / gap : 0;
    State a = path.state(before);
    State b = path.state(after);
    ToDoubleFunction<ToDoubleFunction<State>> mixed =
        part -> (1 - share) * part.applyAsDouble(a) + share * part.applyAsDouble(b);
    Function<Function<State, Vector3>, Vector3> between =
        part -> part.apply(a).scaledBy(1 - share).plus(part.apply(b).scaledBy(share));
    State moved =
        State.of(mixed.applyAsDouble(State::meanPhase), mixed.applyAsDouble(State::phaseDifference))
            .withPosition(between.apply(State::position));
    return a.isPlanar() && b.isPlanar()
        ? moved.withOrientation(mixed.applyAsDouble(State::orientation))
        : facing(moved, between.apply(s -> s.toLab(FORWARD)), between.apply(s -> s.toLab(RIGHT)));
  }

  /**
   * Pitches, turns and rolls a state at rest, to face one way with its right side towards another.
   */
  private static State facing(State rest, Vector3 forward, Vector3 right) {
    State aimed =
        rest.rotatedBy(RIGHT, Math.atan2(forward.z(), Math.hypot(forward.x(), forward.y())))
            .rotatedBy(RIGHT.cross(FORWARD), Math.atan2(-forward.x(), forward.y()));
    Vector3 axis = aimed.toLab(FORWARD);
    Vector3 level = aimed.toLab(RIGHT);
    return aimed.rotatedBy(axis, Math.atan2(right.dot(axis.cross(level)), right.dot(level)));
  }

  @Override
  public String toString() {
    return Text.format(
        "Animation of %s in %s, %d x %d: use save(Path)",
        reel, Text.count(frames, "frame"), stage.width(), stage.height());
  }
}
