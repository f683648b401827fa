/** Scales, their ticks, and the cells of a grid along them. It uses no other room. */
@NullMarked
package io.github.trisphere.plot.internal.axes;

import org.jspecify.annotations.NullMarked;
