package io.github.trisphere.forcing.internal.table;

import java.util.Set;
import java.util.function.Predicate;

/**
 * What kind of table is expected: enough to tell its header and its rows from titles and notes.
 *
 * @param fewestNumbers the numbers that make a line a row of data
 * @param first words that head one of the columns
 * @param second words that head another, which usually comes later
 * @param isUnit tells whether a cell names a unit of these columns
 * @param advice what to say of a file without rows
 */
public record Schema(
    int fewestNumbers,
    Set<String> first,
    Set<String> second,
    Predicate<String> isUnit,
    String advice) {}
