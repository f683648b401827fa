/**
 * Any number of cilia and bodies: rotors, soft orbits, carpets and real waveforms.
 *
 * <ul>
 *   <li>Build a colony: {@link Cilium}, {@link Body}, {@link Colony}.
 *   <li>Follow it in time: {@link ColonySimulation}, {@link ColonyState}, {@link ColonyTrajectory}.
 *   <li>Read its forces, power and flow at one instant: {@link ColonySnapshot}.
 *   <li>Find a periodic beat, with its stability and its stroke: {@link Cycle}.
 * </ul>
 *
 * @serial exclude
 * @since 0.3.0
 */
@NullMarked
package io.github.trisphere.colony;

import org.jspecify.annotations.NullMarked;
