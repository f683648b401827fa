/**
 * Figures of results. Start from {@link io.github.trisphere.plot.Plots}. This optional module draws
 * with JFreeChart, which is under the LGPL.
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.plot;

import org.jspecify.annotations.NullMarked;
