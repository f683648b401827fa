/** Panels, legends and titles on a page. It may use {@code marks} and {@code axes}. */
@NullMarked
package io.github.trisphere.plot.internal.layout;

import org.jspecify.annotations.NullMarked;
