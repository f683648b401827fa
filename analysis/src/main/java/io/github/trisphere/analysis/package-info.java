/**
 * Fates, stability types, basins, strokes, run-and-tumble statistics and parameter sweeps.
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.analysis;

import org.jspecify.annotations.NullMarked;
