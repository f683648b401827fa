/**
 * Any number of cilia and bodies: rotors, soft orbits, carpets and real waveforms.
 *
 * @serial exclude
 * @since 0.3.0
 */
@NullMarked
package io.github.trisphere.colony;

import org.jspecify.annotations.NullMarked;
