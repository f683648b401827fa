/**
 * A swimmer as the numerics see it: its force balance, checked forces and reduced units. It may use
 * {@code balance}, {@code curve}, {@code solver} and {@code support}.
 *
 * <p>No {@code internal} package is API; anything in one may change in any release.
 */
@NullMarked
package io.github.trisphere.core.internal;

import org.jspecify.annotations.NullMarked;
