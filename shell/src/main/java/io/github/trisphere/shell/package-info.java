/** What the {@code trisphere} launcher and Python need besides the library. It is not published. */
@NullMarked
package io.github.trisphere.shell;

import org.jspecify.annotations.NullMarked;
