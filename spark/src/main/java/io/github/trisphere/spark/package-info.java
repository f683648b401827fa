/**
 * Sweeps and noise ensembles on Apache Spark, with the same results as on one machine.
 *
 * @serial exclude
 */
@NullMarked
package io.github.trisphere.spark;

import org.jspecify.annotations.NullMarked;
