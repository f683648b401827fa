/** Uniform phases of two oscillators, and the stochastic equation of their difference. */
@NullMarked
package io.github.trisphere.analysis.internal.phase;

import org.jspecify.annotations.NullMarked;
