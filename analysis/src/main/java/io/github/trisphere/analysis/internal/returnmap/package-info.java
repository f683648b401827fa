/** The return map, its periodic orbits and its long-run means. It uses no other room here. */
@NullMarked
package io.github.trisphere.analysis.internal.returnmap;

import org.jspecify.annotations.NullMarked;
