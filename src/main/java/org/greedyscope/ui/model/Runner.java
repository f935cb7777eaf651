package org.greedyscope.ui.model;

import java.time.Duration;
import java.util.BitSet;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.greedyscope.algorithm.Forecast;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.optimum.Optimum;
import org.greedyscope.algorithm.optimum.OptimumSearch;
import org.greedyscope.problem.Instance;
import org.greedyscope.study.Numerals;

/** Keeps a run of the workspace up to date in the background, and tightens the bracket round OPT behind it. */
public final class Runner {
    private static final Duration OPTIMUM_TIME = Duration.ofSeconds(6);
    private static final double NOTICEABLE_SECONDS = 0.5;

    /** A run with all that belongs to it. {@code of} is the state that it was made from. */
    public record Result(Workspace.State of, Run run, Optimum optimum) {
        public String fingerprint() {
            return of.draft().fingerprint();
        }
    }

    private final Workspace workspace;
    private final Job running;
    private final Job bracketing;
    private final ObjectProperty<Result> result;
    private final BooleanProperty stale = new SimpleBooleanProperty();

    Runner(Workspace workspace, Jobs jobs) {
        this.workspace = workspace;
        running = jobs.create();
        bracketing = jobs.create();
        Run first = Run.of(workspace.instance(), workspace.settings());
        result = new SimpleObjectProperty<>(new Result(
                workspace.state().get(),
                first,
                OptimumSearch.atNoCost(first.instance(), first.rounded().set())));
        bracket(OPTIMUM_TIME);
        workspace.state().addListener((property, old, now) -> {
            if (!now.draft().sharesInstanceWith(old.draft()) || !now.settings().equals(old.settings())) {
                runAgain();
            }
        });
    }

    /** Always there; while a newer run is under way it is the last good one. */
    public ReadOnlyObjectProperty<Result> result() {
        return result;
    }

    public Run run() {
        return result.get().run();
    }

    /** Whether the result is not yet the finished run of the workspace as it is now. */
    public ReadOnlyBooleanProperty stale() {
        return stale;
    }

    public void runAgain() {
        Workspace.State state = workspace.state().get();
        Result before = result.get();
        stale.set(true);
        running.start("Running", attempt -> {
            Instance instance = state.draft().instance();
            state.draft().layout();
            boolean sameProblem = state.draft().fingerprint().equals(before.fingerprint());
            Consumer<Run> show = run -> {
                Optimum atOnce = sameProblem
                        ? before.optimum()
                        : OptimumSearch.atNoCost(
                                instance, run.isComplete() ? run.rounded().set() : new BitSet());
                prepare(run);
                attempt.show(() -> accept(new Result(state, run, atOnce)));
            };
            double seconds = state.settings().samples().isExact() ? 0 : Forecast.seconds(instance, state.settings());
            boolean isLong = seconds > NOTICEABLE_SECONDS;
            String what = isLong ? "Sampling, about " + Numerals.duration(seconds) + " in all" : "Running";
            if (isLong) {
                attempt.progress(what, 0);
                show.accept(Run.unstarted(instance, state.settings()));
            }
            show.accept(Run.of(instance, state.settings(), unfinished -> {
                attempt.progress(
                        what + ": step " + unfinished.steps().size() + " of " + unfinished.plannedSteps(),
                        (double) unfinished.steps().size() / unfinished.plannedSteps());
                if (isLong) {
                    show.accept(unfinished);
                }
            }));
        });
    }

    /** Does here what a run would otherwise do on first use, on the window's thread. */
    private static void prepare(Run run) {
        run.lowestGain();
        if (run.isComplete()) {
            run.rounded();
        }
    }

    private void accept(Result next) {
        Result before = result.get();
        boolean sameProblem = before.fingerprint().equals(next.fingerprint());
        result.set(sameProblem ? new Result(next.of(), next.run(), before.optimum()) : next);
        stale.set(!next.run().isComplete());
        if (!sameProblem) {
            bracket(OPTIMUM_TIME);
        } else if (next.run().isComplete()) {
            tighten(new Optimum(
                    next.run().rounded().value(),
                    Double.POSITIVE_INFINITY,
                    next.run().rounded().set().stream().boxed().toList()));
        }
    }

    /** Tries to prove OPT for so long. */
    public void bracket(Duration time) {
        Result now = result.get();
        if (now.optimum().isProved()) {
            bracketing.cancel();
            return;
        }
        bracketing.start("Looking for OPT", attempt -> {
            BitSet start = new BitSet();
            now.optimum().set().forEach(start::set);
            Consumer<Optimum> show = found -> attempt.show(() -> tighten(found));
            show.accept(OptimumSearch.search(now.run().instance(), start, time, show));
        });
    }

    private void tighten(Optimum found) {
        Result now = result.get();
        Optimum known = now.optimum();
        if (!known.isProved() && (found.lower() > known.lower() || found.upper() < known.upper())) {
            Optimum best = found.lower() > known.lower() ? found : known;
            result.set(new Result(
                    now.of(),
                    now.run(),
                    new Optimum(
                            best.lower(), Math.max(best.lower(), Math.min(known.upper(), found.upper())), best.set())));
        }
    }
}
