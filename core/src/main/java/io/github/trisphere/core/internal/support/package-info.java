/** Checks of arguments, text and angles, which every module uses. It uses nothing else. */
@NullMarked
package io.github.trisphere.core.internal.support;

import org.jspecify.annotations.NullMarked;
