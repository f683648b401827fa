/** What the {@code trisphere} launcher needs besides the library. It is not published. */
@NullMarked
package io.github.trisphere.shell;

import org.jspecify.annotations.NullMarked;
