/**
 * Integration, roots and quadrature through Hipparchus. It knows nothing of swimmers, and may use
 * {@code support}.
 */
@NullMarked
package io.github.trisphere.core.internal.solver;

import org.jspecify.annotations.NullMarked;
