/**
 * Reading what trackers write: which columns and rows of a table hold a film, and its numbers. It
 * may use {@code table}.
 */
@NullMarked
package io.github.trisphere.forcing.internal.film;

import org.jspecify.annotations.NullMarked;
