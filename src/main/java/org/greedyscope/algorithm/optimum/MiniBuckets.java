package org.greedyscope.algorithm.optimum;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Dechter and Rish's mini-bucket bound for a pairwise form. Dynamic programming maximises over one vertex after another,
 * passing on a table over its neighbours. Where that table would span more than {@code width} vertices, the vertex's
 * tables are split in groups that each choose it for themselves, which can only overestimate.
 * The capacities are ignored.
 */
final class MiniBuckets {
    /** Each group is reconciled with this many of the widest. All pairs would cost too much in a dense graph. */
    private static final int RECONCILED_WITH = 4;

    private final int width;
    private final Budget budget;
    private final List<List<Table>> buckets = new ArrayList<>();
    private final Table[][] slopes;
    private int eliminated;
    private double bound;
    private boolean split;
    private long entries;

    private record Group(BitSet scope, List<Table> tables) {}

    MiniBuckets(CoverForm form, Elimination order, int width, Budget budget) {
        this.width = width;
        this.budget = budget;
        slopes = new Table[form.size()][];
        for (int rank = 0; rank < form.size(); rank++) {
            int vertex = order.vertex(rank);
            double profit = form.profitBesideCut(vertex);
            buckets.add(new ArrayList<>(List.of(new Table(new int[] {rank}, 0, profit))));
        }
        for (int term = 0; term < form.terms(); term++) {
            int a = order.rank(form.first(term));
            int b = order.rank(form.second(term));
            double half = form.weight(term) / 2;
            file(new Table(new int[] {Math.min(a, b), Math.max(a, b)}, 0, half, half, 0));
        }
        budget.spend(50L * (form.size() + form.terms()));
    }

    boolean isComplete() {
        return eliminated == slopes.length;
    }

    /** Whether a larger width could give a better bound. */
    boolean wasSplit() {
        return split;
    }

    /** How many numbers the tables that are kept hold. */
    long entries() {
        return entries;
    }

    /** Once complete, no independent set is worth more. */
    double bound() {
        return bound;
    }

    /**
     * What taking the vertex adds in each of its groups, given the vertices of higher rank. Deciding it against a
     * group's preference lowers the bound by that much, and with every vertex decided the bound is exact.
     */
    Table[] slopes(int rank) {
        return slopes[rank];
    }

    void eliminateNext() {
        List<Table> sums = group(buckets.set(eliminated, List.of())).stream()
                .map(this::sum)
                .toList();
        split |= sums.size() > 1;
        for (int i = sums.size() - 1; i > 0; i--) {
            for (int j = Math.min(i, RECONCILED_WITH) - 1; j >= 0; j--) {
                reconcile(sums.get(j), sums.get(i));
            }
        }
        slopes[eliminated++] = sums.stream().map(Table::slopeOfFirst).toArray(Table[]::new);
        for (Table sum : sums) {
            budget.spend(500 + 2L * sum.size());
            entries += sum.size() / 2;
            file(sum.withoutFirst());
        }
    }

    private void file(Table table) {
        if (table.scope().length == 0) {
            bound += table.at(new int[0]);
        } else {
            buckets.get(table.scope()[0]).add(table);
        }
    }

    /** Widest first, each table joins the group that it widens least. */
    private List<Group> group(List<Table> bucket) {
        bucket.sort(Comparator.comparingInt(table -> -table.scope().length));
        List<Group> groups = new ArrayList<>();
        for (Table table : bucket) {
            budget.spend(20L * groups.size());
            Group home = new Group(new BitSet(), new ArrayList<>());
            int least = Integer.MAX_VALUE;
            for (Group group : groups) {
                int added = 0;
                for (int rank : table.scope()) {
                    added += group.scope().get(rank) ? 0 : 1;
                }
                if (added < least && group.scope().cardinality() + added <= width) {
                    least = added;
                    home = group;
                }
            }
            if (home.tables().isEmpty()) {
                groups.add(home);
            }
            home.tables().add(table);
            for (int rank : table.scope()) {
                home.scope().set(rank);
            }
        }
        return groups;
    }

    private Table sum(Group group) {
        Table sum = Table.zero(group.scope().stream().toArray());
        for (Table table : group.tables()) {
            budget.spend(200 + sum.size());
            sum.add(table, 1);
        }
        return sum;
    }

    /** Shifts value between two tables, leaving their sum as it is, until they agree about the vertices they share. */
    private void reconcile(Table first, Table second) {
        budget.spend(1000 + 3L * (first.size() + second.size()));
        int[] shared = first.sharedWith(second);
        Table disagreement = first.maximumOnto(shared);
        disagreement.add(second.maximumOnto(shared), -1);
        first.add(disagreement, -0.5);
        second.add(disagreement, 0.5);
    }
}
