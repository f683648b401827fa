/** What is drawn inside a panel. It knows nothing of results, and may use {@code axes}. */
@NullMarked
package io.github.trisphere.plot.internal.marks;

import org.jspecify.annotations.NullMarked;
