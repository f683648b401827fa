/**
 * Mobilities: how the fluid couples the spheres.
 *
 * <ul>
 *   <li>Leave out their interaction, as the paper does for synchrony: {@link FreeDraining}.
 *   <li>Let small beads interact: {@link Oseen}.
 *   <li>Have a large body, a wall or beads that overlap: {@link RotnePrager}.
 *   <li>Describe a fluid of your own, and check it: {@link Medium}, {@link MobilityContract}.
 * </ul>
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.hydrodynamics;

import org.jspecify.annotations.NullMarked;
