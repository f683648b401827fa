/**
 * One run forward in time: its settings, its steps and its samples. All but {@link
 * io.github.trisphere.core.internal.simulation.SwimmerRun} serves any model.
 */
@NullMarked
package io.github.trisphere.core.internal.simulation;

import org.jspecify.annotations.NullMarked;
