/** Basins of attraction, from their boundary curves. It may use {@code returnmap}. */
@NullMarked
package io.github.trisphere.analysis.internal.basin;

import org.jspecify.annotations.NullMarked;
