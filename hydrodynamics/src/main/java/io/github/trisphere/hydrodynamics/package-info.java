/**
 * Mobilities: how the fluid couples the three beads.
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.hydrodynamics;

import org.jspecify.annotations.NullMarked;
