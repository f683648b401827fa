/** Running a sweep: its axes, cells and threads. It uses only the checks and text of core. */
@NullMarked
package io.github.trisphere.analysis.internal.sweep;

import org.jspecify.annotations.NullMarked;
