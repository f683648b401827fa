/** A colony's mechanism, its equations of motion, and one run of them. */
@NullMarked
package io.github.trisphere.colony.internal.motion;

import org.jspecify.annotations.NullMarked;
