/**
 * What a swimmer does, what a film shows, and sweeps of either over parameters. {@link Paper} gives
 * a first swimmer to ask about.
 *
 * <ul>
 *   <li>Find where starts end up: {@link Fate}, {@link Locking}, {@link Basin}.
 *   <li>Classify a profile: {@link Classifier}, {@link Classification}, {@link StabilityType}.
 *   <li>Find periodic states and their stability: {@link PeriodicState}, {@link ReturnMap}, {@link
 *       Floquet}, {@link SingularPoint}.
 *   <li>Follow them along a parameter: {@link Bifurcation}, {@link Threshold}.
 *   <li>Set the accuracy of those searches: {@link Accuracy}, {@link UndecidedException}.
 *   <li>Measure swimming: {@link Stroke}, {@link Helix}, {@link FlowField}, {@link Stresslet}.
 *   <li>Reduce a swimmer to its phases: {@link PhaseModel}, {@link PhaseResponse}.
 *   <li>Make a swimmer from a film or a measured beat: {@link TrackedBeat}, {@link TrackFormat},
 *       {@link Calibration}.
 *   <li>Fit Adler's equation to two flagella: {@link PhaseRecord}, {@link AdlerFit}.
 *   <li>Measure runs and tumbles: {@link Ensemble}, {@link TumbleDetector}, {@link Segment}, {@link
 *       TumbleStatistics}, {@link Durations}, {@link TurningAngles}, {@link LagCurve}, {@link
 *       Diffusion}.
 *   <li>Sweep parameters: {@link Sweep}, {@link Axis}, {@link SerializableFunction}, {@link
 *       GridPoint}, {@link Grid}, {@link GridCell}, {@link Progress}.
 *   <li>Save a sweep, or run it elsewhere: {@link SweepFile}, {@link ResultColumns}, {@link
 *       Workers}, {@link SweepRows}.
 * </ul>
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.analysis;

import org.jspecify.annotations.NullMarked;
