/**
 * The paper's singular torus: rescaled time, the charts of δ, the singular points, and sliding on a
 * jump. A run enters this room only if its swimmer needs one of them; the return map always does.
 */
@NullMarked
package io.github.trisphere.core.internal.torus;

import org.jspecify.annotations.NullMarked;
