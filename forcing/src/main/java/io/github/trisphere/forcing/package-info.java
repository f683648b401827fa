/**
 * Force profiles, from formulas or from data, and noise.
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.forcing;

import org.jspecify.annotations.NullMarked;
