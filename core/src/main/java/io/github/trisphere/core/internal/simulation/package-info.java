/**
 * One run forward in time: its changes of chart, its noise and its samples. It may use every other
 * room of this module.
 */
@NullMarked
package io.github.trisphere.core.internal.simulation;

import org.jspecify.annotations.NullMarked;
