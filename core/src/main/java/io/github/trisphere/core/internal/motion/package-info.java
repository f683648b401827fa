/**
 * The system to integrate, in plain time: the equations of motion, and the state in blocks. Nothing
 * here knows of singular points.
 */
@NullMarked
package io.github.trisphere.core.internal.motion;

import org.jspecify.annotations.NullMarked;
