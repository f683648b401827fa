/** Cilia, bodies and colonies as the numerics see them: checked, and with their curves resolved. */
@NullMarked
package io.github.trisphere.colony.internal.model;

import org.jspecify.annotations.NullMarked;
