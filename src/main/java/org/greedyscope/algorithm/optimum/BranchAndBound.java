package org.greedyscope.algorithm.optimum;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Depth-first branch and bound on the {@link LagrangianBound}, which it first tightens at the root as a certificate.
 * It is strongest on coverage, on directed cuts, and where the capacities are tight.
 */
final class BranchAndBound implements Method {
    private static final int ITERATIONS_IN_A_ROUND = 4;
    private static final int MOST_ROUNDS_AT_A_NODE = 5;
    private static final int PATIENCE_AT_THE_ROOT = 10;
    private static final double LEAST_SHARE = 0.03;

    private final Bracket bracket;
    private final Budget budget;
    private final Decisions decisions;
    private final Subproblem problem;
    private final LagrangianBound relaxation;
    private final Deque<Branch> waiting = new ArrayDeque<>();
    private double rootBound = Double.POSITIVE_INFINITY;
    private int roundsWithoutProgress;

    /** The first {@code depth} decisions and one more. */
    private record Branch(int depth, int element, boolean take, double parentBound) {}

    BranchAndBound(CoverForm form, Bracket bracket, Budget budget) {
        this.bracket = bracket;
        this.budget = budget;
        decisions = new Decisions(form);
        problem = new Subproblem(form);
        budget.spend(form.terms());
        relaxation = new LagrangianBound(form, problem, budget);
    }

    private boolean isAtRoot() {
        return roundsWithoutProgress < PATIENCE_AT_THE_ROOT;
    }

    /** A root bound far above the best certificate means a tree too large to finish. */
    @Override
    public double share() {
        double merit = bracket.merit(rootBound);
        return isAtRoot() ? 1 : Math.max(LEAST_SHARE, merit * merit);
    }

    @Override
    public void step() {
        if (isAtRoot()) {
            tightenRoot();
        } else if (waiting.isEmpty()) {
            bracket.certify(bracket.lower());
        } else {
            Branch branch = waiting.pop();
            if (branch.parentBound() > bracket.cutoff()) {
                decisions.undoTo(branch.depth());
                decisions.decide(branch.element(), branch.take());
                explore();
            }
        }
    }

    private void tightenRoot() {
        if (rootBound == Double.POSITIVE_INFINITY) {
            problem.restrictTo(decisions, budget);
        }
        double bound = round();
        bracket.certify(bound);
        boolean progress = rootBound - bound > 0.001 * (bound - bracket.lower());
        roundsWithoutProgress = progress ? 0 : roundsWithoutProgress + 1;
        rootBound = Math.min(rootBound, bound);
        if (!isAtRoot()) {
            explore();
        }
    }

    private double round() {
        for (int i = 0; i < ITERATIONS_IN_A_ROUND; i++) {
            relaxation.improve();
        }
        return relaxation.value();
    }

    private void explore() {
        int decided;
        double bound;
        do {
            decided = decisions.count();
            problem.restrictTo(decisions, budget);
            if (problem.constant() > bracket.cutoff()) {
                bracket.offer(decisions.taken());
            }
            bound = boundNode();
            if (bound <= bracket.cutoff() || problem.size() == 0) {
                return;
            }
            for (int part = 0; part < problem.parts(); part++) {
                decideTheObvious(part, bound - bracket.cutoff());
            }
        } while (decisions.count() > decided);
        int element = mostDoubtful();
        boolean takeFirst = relaxation.fraction(element) >= 0.5;
        waiting.push(new Branch(decided, element, !takeFirst, bound));
        waiting.push(new Branch(decided, element, takeFirst, bound));
    }

    /** Improves the bound for as long as its pace could still bring it down to the cutoff. */
    private double boundNode() {
        relaxation.restart();
        double bound = round();
        for (int left = MOST_ROUNDS_AT_A_NODE - 1; left > 0 && bound > bracket.cutoff(); left--) {
            double before = bound;
            bound = round();
            if (bound - left * Math.abs(before - bound) > bracket.cutoff()) {
                break;
            }
        }
        return bound;
    }

    /** Decides each element for which the other choice would cost the bound all its margin, or would add nothing. */
    private void decideTheObvious(int part, double margin) {
        Largest scores = relaxation.scoresOf(part);
        scores.take(problem.room(part));
        double displaced = scores.weakestTaken();
        double replacement = scores.strongestLeft();
        for (int i = problem.start(part); i < problem.end(part); i++) {
            int element = problem.element(i);
            double score = relaxation.score(element);
            if (displaced - score >= margin || problem.profit(element) + problem.stake(element) <= 0) {
                decisions.decide(element, false);
            } else if (score - replacement >= margin) {
                decisions.decide(element, true);
            }
        }
    }

    /** The element whose x is furthest from whole, weighted by what hangs on it. */
    private int mostDoubtful() {
        int chosen = -1;
        double most = -1;
        for (int i = 0; i < problem.size(); i++) {
            int element = problem.element(i);
            double x = relaxation.fraction(element);
            double doubt = problem.stake(element) * (0.01 + Math.min(x, 1 - x));
            if (doubt > most) {
                most = doubt;
                chosen = element;
            }
        }
        return chosen;
    }
}
