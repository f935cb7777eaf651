package org.greedyscope.ui.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greedyscope.algorithm.Position;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Scan;
import org.greedyscope.algorithm.Step;
import org.greedyscope.algorithm.Stride;
import org.greedyscope.algorithm.Timeline;
import org.greedyscope.study.Numerals;
import org.greedyscope.study.Phrases;

/**
 * A question on a run: which element joins B next, or what becomes of a given one.
 *
 * @param asked the position to show with the question
 * @param test the position at which the run gives the answer
 */
record Question(Position asked, Position test, boolean asksWhich) {
    private static final int MOST = 6;
    private static final int MOST_STOPS = 5000;

    /** A few questions of both kinds, from the given step on, spread over the steps. */
    static List<Question> from(Run run, int firstStep) {
        List<Question> questions = new ArrayList<>();
        List<Scan.Decision> wanted = List.of(Scan.Decision.NO_ROOM, Scan.Decision.TOO_LOW, Scan.Decision.TAKEN);
        int stride = Math.max(1, (run.steps().size() - firstStep) / MOST);
        for (int step = firstStep; step < run.steps().size() && questions.size() < MOST; step += stride) {
            int index = step;
            Optional<Question> whether = questions.size() % 2 == 1
                    ? whether(run, step, wanted.get(questions.size() / 2 % wanted.size()))
                    : Optional.empty();
            whether.or(() -> which(run, index, questions.size() / 2)).ifPresent(questions::add);
        }
        return questions;
    }

    private static Optional<Question> which(Run run, int index, int pick) {
        Step step = run.steps().get(index);
        if (step.size() == 0) {
            return Optional.empty();
        }
        int i = Math.min(pick, step.size() - 1);
        // Between steps the panels still show the last B, so a later step is asked about from its first threshold.
        Position test = Position.scan(index, step.level(i), step.pick(i));
        Position asked = i > 0
                ? Position.scan(index, step.level(i - 1), step.pick(i - 1))
                : index == 0 ? Position.START : Position.scan(index, 0, Position.WHOLE_LEVEL);
        return Optional.of(new Question(asked, test, true)).filter(unused -> i > 0 || index == 0 || step.level(0) > 0);
    }

    /** The last test of the step that ends this way, where bars and threshold are closest. */
    private static Optional<Question> whether(Run run, int step, Scan.Decision decision) {
        Timeline timeline = run.timeline();
        Position test = timeline.previous(Position.after(step + 1), Stride.ELEMENT);
        for (int stops = 0;
                stops < MOST_STOPS / Math.max(1, run.instance().size()) && test.phase() == Position.Phase.SCAN;
                stops++) {
            Position before = timeline.previous(test, Stride.ELEMENT);
            Scan scan = run.at(test).scan();
            // An element that fails both tests would have two right answers.
            boolean isClear = decision != Scan.Decision.TOO_LOW || !scan.hasNoRoom(test.element());
            if (before.phase() == Position.Phase.SCAN
                    && before.level() == test.level()
                    && scan.decision(test.element()) == decision
                    && isClear) {
                return Optional.of(new Question(before, test, false));
            }
            test = before;
        }
        return Optional.empty();
    }

    int element() {
        return test.element();
    }

    /** Why another element was not the next to join. */
    String whyNot(Run run, int other) {
        Scan scan = run.at(test).scan();
        Scan before = run.at(asked).scan();
        String name = Phrases.name(run.instance(), other);
        if (before.isPicked(other)) {
            return name + " is in B already.";
        }
        if (before.hasNoRoom(other)) {
            return name + " cannot join, as " + Phrases.part(run.instance(), other) + " is full.";
        }
        double gain = before.gain(other);
        return name + " would gain " + Numerals.apart(gain, scan.threshold())
                + (gain < scan.threshold() * (1 - 1e-9) ? ", which is under w." : ", but is scanned later.");
    }
}
