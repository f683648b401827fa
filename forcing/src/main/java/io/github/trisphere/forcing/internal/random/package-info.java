/** Random signals that depend on a seed and the time alone. It uses no other room. */
@NullMarked
package io.github.trisphere.forcing.internal.random;

import org.jspecify.annotations.NullMarked;
