/**
 * The balance of forces and torques at one instant: from a mobility and the driving forces to the
 * rates. It may use {@code curve}, {@code solver} and {@code support}.
 */
@NullMarked
package io.github.trisphere.core.internal.balance;

import org.jspecify.annotations.NullMarked;
