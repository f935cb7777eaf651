package org.greedyscope.algorithm;

import java.util.Optional;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.Lazy;

/** All that is true at one position of a run. Immutable. */
public final class Moment {
    private final Run run;
    private final Position position;
    private final int stepsDone;
    private final double[] y;
    private final Scan scan;
    private final Lazy<Double> value = new Lazy<>(this::findValue);

    Moment(Run run, Position position) {
        this.run = run;
        this.position = position;
        stepsDone = position.isPastTheSteps() ? run.steps().size() : position.step();
        boolean withinStep = position.phase() == Position.Phase.SCAN || position.phase() == Position.Phase.GLIDE;
        scan = new Scan(run, withinStep ? stepsDone : stepsDone - 1, position);
        y = switch (position.phase()) {
            case SCAN -> scan.moved(0);
            case REST -> scan.moved(1);
            case GLIDE -> scan.moved(position.glide());
            case ROUND -> partlyRounded(run, position.level());
            case DONE -> run.instance().indicator(run.rounded().set());
        };
    }

    private static double[] partlyRounded(Run run, int moves) {
        double[] y = run.y();
        for (Rounded.Move move : run.rounded().moves().subList(0, moves)) {
            y[move.first()] = move.firstTo();
            if (move.second() >= 0) {
                y[move.second()] = move.secondTo();
            }
        }
        return y;
    }

    public Run run() {
        return run;
    }

    public Instance instance() {
        return run.instance();
    }

    public Position position() {
        return position;
    }

    public Position.Phase phase() {
        return position.phase();
    }

    public int stepsDone() {
        return stepsDone;
    }

    public double time() {
        return run.time(stepsDone) + position.glide() * run.delta();
    }

    public double y(int element) {
        return y[element];
    }

    /** A copy of the whole point. */
    public double[] y() {
        return y.clone();
    }

    /** Where the coordinate will be when this step is over, as far as B is known. */
    public double nextY(int element) {
        boolean aboutToMove = phase() == Position.Phase.SCAN || phase() == Position.Phase.GLIDE;
        return aboutToMove && scan.isPicked(element) ? scan.target(element) : y[element];
    }

    /** F(y), exactly. */
    public double value() {
        return value.get();
    }

    private double findValue() {
        return switch (phase()) {
            case REST, SCAN -> run.value(stepsDone);
            case GLIDE -> instance().extension().value(y);
            case ROUND -> move().orElseThrow().value();
            case DONE -> run.rounded().value();
        };
    }

    /** The choice of B that is under way, or else the one last finished. */
    public Scan scan() {
        return scan;
    }

    /** The move of pipage rounding that has just been made. */
    public Optional<Rounded.Move> move() {
        return phase() == Position.Phase.ROUND
                ? Optional.of(run.rounded().moves().get(position.level() - 1))
                : Optional.empty();
    }

    /** Whether the element is in the set on show: B during the steps, and S once it has been rounded up. */
    public boolean isChosen(int element) {
        return position.isPastTheSteps() ? y[element] >= 1 - 1e-12 : scan.isPicked(element);
    }
}
