/** Fates, stability types, basins, strokes, run-and-tumble statistics and parameter sweeps. */
@NullMarked
package io.github.trisphere.analysis;

import org.jspecify.annotations.NullMarked;
