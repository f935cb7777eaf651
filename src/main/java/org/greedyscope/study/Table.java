package org.greedyscope.study;

import java.util.List;
import java.util.function.Function;

/** Rows under headings. A cell is a {@link String} or a {@link Number}; NaN is an empty cell. */
public record Table(List<String> headings, List<List<Object>> rows) {
    /** One row for each of the things. */
    public static <T> Table of(List<String> headings, List<T> things, Function<T, List<Object>> row) {
        return new Table(headings, things.stream().map(row).toList());
    }

    /** The cell as people read it. */
    public static String text(Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : Numerals.value(number);
        }
        return cell instanceof Number number ? Numerals.count(number.doubleValue()) : cell.toString();
    }
}
