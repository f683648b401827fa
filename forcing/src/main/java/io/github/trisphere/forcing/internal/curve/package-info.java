/** Periodic curves through samples. It uses no other room. */
@NullMarked
package io.github.trisphere.forcing.internal.curve;

import org.jspecify.annotations.NullMarked;
