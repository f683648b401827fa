/**
 * Figures of results. This optional module draws with JFreeChart, which is under the LGPL.
 *
 * <ul>
 *   <li>Draw a result, or your own arrays: {@link Plots}.
 *   <li>Style, overlay and save it: {@link Figure}.
 *   <li>Film a beat: {@link Animation}.
 * </ul>
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.plot;

import org.jspecify.annotations.NullMarked;
