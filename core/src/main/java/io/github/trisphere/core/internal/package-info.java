/**
 * The numerics that Trisphere's modules share: the equations of motion in reduced units, and their
 * integration. Not part of the API; anything here may change in any release.
 */
@NullMarked
package io.github.trisphere.core.internal;

import org.jspecify.annotations.NullMarked;
