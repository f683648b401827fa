/** A page for each kind of result. It may use every room but {@code output}. */
@NullMarked
package io.github.trisphere.plot.internal.views;

import org.jspecify.annotations.NullMarked;
