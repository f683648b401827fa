/**
 * Phase reduction of a swimmer: its averaged equation for the phase difference, and its response to
 * small kicks. It may use {@code returnmap}.
 */
@NullMarked
package io.github.trisphere.analysis.internal.reduction;

import org.jspecify.annotations.NullMarked;
