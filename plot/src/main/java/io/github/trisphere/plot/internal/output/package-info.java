/** File formats, and starting Java2D. It may use the palette of {@code marks}. */
@NullMarked
package io.github.trisphere.plot.internal.output;

import org.jspecify.annotations.NullMarked;
