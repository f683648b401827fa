/** The force balance of any number of spheres at one instant. It knows nothing of cilia. */
@NullMarked
package io.github.trisphere.colony.internal.balance;

import org.jspecify.annotations.NullMarked;
