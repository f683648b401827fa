/**
 * The Poincaré return map of a swimmer's phases, with its periodic orbits and its drift.
 *
 * <p>Three words run through the room. A point's <i>coordinate</i> is its δ as the chart writes it:
 * δ itself, or w = ln(δ/(2π − δ)) for a symmetric swimmer. An arc's <i>gain</i> is the change of
 * the coordinate in one beat, P(x) − x, which is zero on a periodic orbit. A point's <i>depth</i>
 * is |w|, about minus the log of its distance from synchrony.
 */
@NullMarked
package io.github.trisphere.analysis.internal.returnmap;

import org.jspecify.annotations.NullMarked;
