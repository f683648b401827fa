/** What is worked out from a colony's motion: cycles, calibrated forces and waves. */
@NullMarked
package io.github.trisphere.colony.internal.measure;

import org.jspecify.annotations.NullMarked;
