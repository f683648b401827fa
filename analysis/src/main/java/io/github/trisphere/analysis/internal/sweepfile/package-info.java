/**
 * The sweep file and the export of a grid: columns, rows, manifest and lock. It uses the sweep's
 * room and the checks and text of core, and is told the columns of the library's results.
 */
@NullMarked
package io.github.trisphere.analysis.internal.sweepfile;

import org.jspecify.annotations.NullMarked;
