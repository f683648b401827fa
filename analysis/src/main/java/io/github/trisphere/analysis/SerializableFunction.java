package io.github.trisphere.analysis;

import java.io.Serializable;
import java.util.function.Function;

/**
 * A function that can be sent to another machine. Any lambda will do; what it captures need be
 * serializable only if it is really sent.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
@FunctionalInterface
public interface SerializableFunction<A, R> extends Function<A, R>, Serializable {}
