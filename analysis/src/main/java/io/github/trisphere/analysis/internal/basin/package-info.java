/** The basin of synchrony, from its boundary curves. It may use {@code returnmap}. */
@NullMarked
package io.github.trisphere.analysis.internal.basin;

import org.jspecify.annotations.NullMarked;
