/**
 * The three-sphere swimmer: its geometry, its equations of motion and their integration. Start from
 * {@link Swimmer}, and run it with a {@link Simulation}.
 *
 * <ul>
 *   <li>Build a swimmer: {@link Geometry}, {@link Orbit}, {@link ForceProfile}, {@link Mobility},
 *       {@link Coupling}.
 *   <li>Say where it is: {@link State}, {@link Vector3}, {@link Side}, {@link Bead}.
 *   <li>Look at one instant: {@link Rates}, {@link Snapshot}.
 *   <li>Follow it in time: {@link Sampling}, {@link Sample}, {@link Trajectory}.
 *   <li>Act on it: {@link Surroundings}, {@link VectorField}, {@link Steering}, {@link
 *       NoiseSource}.
 *   <li>Describe a whole flagellum: {@link Waveform}.
 *   <li>Write a mobility: {@link MobilityMatrix}, {@link BeadFlow}, {@link ClosedForm}, {@link
 *       PairMobility}, {@link SpherePair}.
 * </ul>
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.core;

import org.jspecify.annotations.NullMarked;
