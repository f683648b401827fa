/**
 * What drives the flagella: force profiles, noise and steering.
 *
 * <ul>
 *   <li>Write a profile as a series: {@link Fourier}.
 *   <li>Take one from clean samples, or from noisy ones: {@link Tabulated}, {@link FourierFit}.
 *   <li>Say how their file is laid out: {@link TableFormat}, {@link PhaseUnit}.
 *   <li>Add noise: {@link Noise}.
 *   <li>Steer by light: {@link Phototaxis}.
 * </ul>
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.forcing;

import org.jspecify.annotations.NullMarked;
