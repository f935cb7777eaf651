package org.greedyscope.algorithm.optimum;

/** Lists of numbers in two flat arrays: row r is the slots from {@code start(r)} up to {@code end(r)}. */
final class Rows {
    private final int[] starts;
    private final int[] entries;
    private int size;
    private int filled;

    Rows(int mostRows, int mostEntries) {
        starts = new int[mostRows + 1];
        entries = new int[mostEntries];
    }

    /** Adds to the row that is being written. */
    void add(int entry) {
        entries[filled++] = entry;
    }

    void endRow() {
        starts[++size] = filled;
    }

    int size() {
        return size;
    }

    int slots() {
        return filled;
    }

    int start(int row) {
        return starts[row];
    }

    int end(int row) {
        return starts[row + 1];
    }

    int length(int row) {
        return end(row) - start(row);
    }

    int at(int slot) {
        return entries[slot];
    }

    /** For each number below {@code columns}, the rows that hold it. */
    Rows transposed(int columns, Budget budget) {
        Rows result = new Rows(columns, filled);
        result.size = columns;
        result.filled = filled;
        for (int slot = 0; slot < filled; slot++) {
            budget.spend(1);
            result.starts[entries[slot]]++;
        }
        for (int column = 0; column < columns; column++) {
            result.starts[column + 1] += result.starts[column];
        }
        for (int row = size - 1; row >= 0; row--) {
            budget.spend(length(row));
            for (int slot = start(row); slot < end(row); slot++) {
                result.entries[--result.starts[entries[slot]]] = row;
            }
        }
        return result;
    }
}
