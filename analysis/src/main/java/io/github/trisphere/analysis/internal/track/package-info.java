/** From tracked points to a period and a closed curve. It uses no other room. */
@NullMarked
package io.github.trisphere.analysis.internal.track;

import org.jspecify.annotations.NullMarked;
