/**
 * The terms of the force balance, for any number of cilia and bodies. Each reads a {@link
 * io.github.trisphere.core.internal.term.Mechanism} and adds to the {@link
 * io.github.trisphere.core.internal.term.Loads}.
 */
@NullMarked
package io.github.trisphere.core.internal.term;

import org.jspecify.annotations.NullMarked;
