/** The timings behind docs/performance.md. Run them with {@code benchmarks/run}. */
@NullMarked
package io.github.trisphere.benchmarks;

import org.jspecify.annotations.NullMarked;
