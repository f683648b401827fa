/** Sweeps and noise ensembles on Apache Spark, with the same results as on one machine. */
@NullMarked
package io.github.trisphere.spark;

import org.jspecify.annotations.NullMarked;
