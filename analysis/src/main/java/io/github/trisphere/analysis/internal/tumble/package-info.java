/** Statistics of runs and tumbles, from a stream of samples. It uses no other room. */
@NullMarked
package io.github.trisphere.analysis.internal.tumble;

import org.jspecify.annotations.NullMarked;
