/**
 * The three-sphere swimmer: its geometry, its equations of motion and their integration.
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.core;

import org.jspecify.annotations.NullMarked;
