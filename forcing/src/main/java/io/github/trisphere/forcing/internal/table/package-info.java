/** Reading text tables as people save them. It may use {@code curve}. */
@NullMarked
package io.github.trisphere.forcing.internal.table;

import org.jspecify.annotations.NullMarked;
