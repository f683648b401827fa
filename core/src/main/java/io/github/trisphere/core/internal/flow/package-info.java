/**
 * The equations of motion as a system to integrate: rescaled time, the charts of δ and the singular
 * points. It may use every room of this module but {@code simulation}.
 */
@NullMarked
package io.github.trisphere.core.internal.flow;

import org.jspecify.annotations.NullMarked;
