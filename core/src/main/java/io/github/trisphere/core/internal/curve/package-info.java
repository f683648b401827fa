/**
 * Users' functions of phase as the numerics see them: their sharp features, their derivatives and
 * their series. It may use {@code solver} and {@code support}.
 */
@NullMarked
package io.github.trisphere.core.internal.curve;

import org.jspecify.annotations.NullMarked;
