package org.greedyscope.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greedyscope.algorithm.Algorithm;
import org.greedyscope.algorithm.Moment;
import org.greedyscope.algorithm.Position;
import org.greedyscope.algorithm.Rounded;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Scan;
import org.greedyscope.algorithm.Settings;
import org.greedyscope.algorithm.StepRule;
import org.greedyscope.algorithm.optimum.Optimum;
import org.greedyscope.algorithm.optimum.OptimumSearch;
import org.greedyscope.io.Document;
import org.greedyscope.io.Note;
import org.greedyscope.io.Sample;
import org.greedyscope.problem.Instance;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Holds every number in the lessons' captions, in order, and each claim, against the runs. */
class LessonsTest {
    private static final Pattern FORMULA = Pattern.compile("1/e( − 2ε)?|1 − e⁻ᵗ");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d])−?\\d+(,\\d{3})*(\\.\\d+)?(×10⁹)?");

    private Document lesson;
    private Instance instance;
    private Note note;
    private Run run;
    private Moment moment;
    private int read;

    private void open(int number) {
        lesson = Sample.LESSONS.get(number - 1).read();
        instance = lesson.instance();
    }

    private void turn() {
        note = lesson.notes().get(read++);
        assertEquals(instance.fingerprint(), note.fingerprint());
        run = Run.of(instance, note.settings().applyTo(lesson.settings().applyTo(Settings.DEFAULT)));
        boolean isEnd =
                note.move() != null && note.move() > run.rounded().moves().size();
        Position position = isEnd
                ? Position.END
                : Position.of(
                        note.step(),
                        note.level(),
                        note.element() == null ? Position.WHOLE_LEVEL : element(note.element()),
                        note.move());
        moment = run.at(position);
        assertEquals(position, moment.position());
    }

    @AfterEach
    void everyNoteWasRead() {
        assertEquals(lesson.notes().size(), read);
    }

    /** Each number of the caption must be the value, rounded to the digits shown; one without decimals must be exact. */
    private void says(double... values) {
        List<String> numbers = NUMBER.matcher(FORMULA.matcher(note.text()).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .toList();
        assertEquals(values.length, numbers.size(), note.text());
        for (int i = 0; i < values.length; i++) {
            BigDecimal shown = new BigDecimal(
                    numbers.get(i).replace(",", "").replace('−', '-').replace("×10⁹", "E9"));
            assertEquals(
                    values[i],
                    shown.doubleValue(),
                    shown.scale() == 0 ? 1e-9 : shown.ulp().doubleValue() / 2,
                    note.text());
        }
    }

    private int element(String name) {
        return instance.elements().indexOf(name);
    }

    private BitSet set(List<String> names) {
        return names.stream().mapToInt(this::element).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private double f(String... names) {
        return instance.value(set(List.of(names)));
    }

    private double triedValue() {
        return instance.value(set(note.set()));
    }

    private double added(String name) {
        BitSet more = set(note.set());
        more.set(element(name));
        return instance.value(more) - triedValue();
    }

    private double opt() {
        Optimum optimum = OptimumSearch.search(instance, new BitSet(), Duration.ofMinutes(1), tightened -> {});
        assertTrue(optimum.isProved());
        return optimum.lower();
    }

    private double y(String name) {
        return moment.y(element(name));
    }

    private double gain(String name) {
        return moment.scan().gain(element(name));
    }

    private void decides(String name, Scan.Decision decision) {
        assertEquals(element(name), moment.scan().tested());
        assertEquals(decision, moment.scan().decision(element(name)));
    }

    private List<Integer> stepsThatPick(String name) {
        return IntStream.rangeClosed(1, run.steps().size())
                .filter(done -> run.at(Position.after(done)).isChosen(element(name)))
                .boxed()
                .toList();
    }

    @Test
    void diminishingReturns() {
        open(1);
        turn();
        assertEquals(List.of(), note.set());
        says(added("a"));
        turn();
        says(triedValue(), added("a"));
        turn();
        says(triedValue(), added("a"));
        turn();
        says(instance.matroid().capacity(0), note.set().size(), opt());
        assertFalse(instance.matroid().isIndependent(set(note.set())));
        turn();
        says(y("a"), moment.value());
        assertEquals(y("a"), y("c"));
        turn();
        says(moment.value());
        assertEquals(0, y("b") + y("d"));
    }

    @Test
    void oneStep() {
        open(2);
        turn();
        says(run.threshold(0));
        turn();
        says(gain("v1"));
        decides("v1", Scan.Decision.TOO_LOW);
        turn();
        says(f("v1"), gain("v1"));
        decides("v5", Scan.Decision.TAKEN);
        turn();
        says(run.threshold(3));
        assertEquals(3, moment.scan().level());
        decides("v1", Scan.Decision.TAKEN);
        turn();
        says(gain("v4"));
        decides("v4", Scan.Decision.NO_ROOM);
        assertEquals("Middle", Phrases.part(instance, element("v5")));
        turn();
        says(run.threshold(run.steps().get(0).level(2)), moment.scan().threshold());
        assertEquals(element("v2"), run.steps().get(0).pick(2));
        decides("v8", Scan.Decision.TAKEN);
        assertEquals(run.rank(), moment.scan().picks().length);
        turn();
        says(y("v5"), moment.value(), run.steps().size());
    }

    @Test
    void whyGreedyFails() {
        open(3);
        turn();
        int[] leaves = instance.matroid().members()[1];
        says(leaves.length, opt(), gain("hub"), gain("leaf1"));
        assertEquals(
                opt(),
                f(Arrays.stream(leaves).mapToObj(instance.elements()::name).toArray(String[]::new)));
        turn();
        double greedy = run.value();
        says(greedy);
        assertEquals(0, gain("leaf1"));
        assertEquals(set(List.of("hub")), run.rounded().set());
        turn();
        says(y("hub"));
        assertEquals(element("hub"), run.steps().get(0).pick(0));
        assertEquals(y("hub"), y("leaf8"));
        turn();
        says(gain("hub"));
        assertEquals(List.of(1), stepsThatPick("hub"));
        assertEquals(run.steps().size(), stepsThatPick("leaf1").size());
        turn();
        says(run.value(), moment.value(), greedy);
        turn();
        says();
        assertEquals(0.5, Algorithm.GREEDY.promise().limit());
    }

    @Test
    void whyTheStepIsDamped() {
        open(4);
        turn();
        says(opt(), gain("a"), gain("b"));
        assertEquals(opt(), f("b", "d"));
        turn();
        assertEquals(StepRule.PLAIN, run.algorithm().rule());
        says(y("a"), run.value());
        turn();
        says(1 - Math.exp(-1));
        assertTrue(Arrays.stream(run.y()).allMatch(y -> y <= 1 - Math.exp(-1)));
        turn();
        says(run.value());
        assertEquals(List.of(1), stepsThatPick("a"));
        for (int done = 0; done <= run.steps().size(); done++) {
            double[] joined = run.y(done);
            set(List.of("b", "d")).stream().forEach(e -> joined[e] = 1);
            assertTrue(instance.extension().value(joined) >= Math.exp(-run.time(done)) * opt() - 1e-9);
        }
        turn();
        says(Math.exp(-1), run.settings().epsilon(), run.bounds()[run.steps().size()]);
    }

    @Test
    void whatItCosts() {
        open(5);
        turn();
        double opt = opt();
        says(
                instance.matroid().capacity(0),
                run.settings().epsilon(),
                run.guarantee().orElseThrow(),
                run.value() / opt);
        Run fine = Run.of(instance, Settings.DEFAULT.withEpsilon(0.01));
        turn();
        says(fine.settings().epsilon(), fine.guarantee().orElseThrow(), fine.value() / opt);
        assertEquals(run.value() / opt, fine.value() / opt, 5e-4);
        turn();
        says((double) run.cost().gainsAsPrinted(), (double) fine.cost().gainsAsPrinted(), (double)
                fine.cost().gains());
        turn();
        int member = moment.scan().tested();
        says(
                (double) run.steps().get(1).samplesUsed(),
                Integer.parseInt(note.element()),
                moment.scan().gain(member),
                moment.scan().estimate(member),
                moment.scan().threshold());
        assertTrue(moment.scan().isUpsetByNoise(member));
        turn();
        says(run.cost().theoremSamples(), (double) run.cost().samples(), run.value() / opt);
        assertTrue(run.guarantee().isEmpty());
    }

    @Test
    void fromYToASet() {
        open(6);
        turn();
        says(moment.value());
        turn();
        double afterFirst = moment.value();
        says(afterFirst);
        assertEquals(0, y("v2"));
        assertEquals(run.y()[element("v1")] + run.y()[element("v2")], y("v1"), 1e-12);
        turn();
        says(moment.value(), afterFirst);
        assertEquals(
                List.of(element("v1"), element("v3")),
                moment.move().map(move -> List.of(move.first(), move.second())).orElseThrow());
        turn();
        says(moment.value());
        assertEquals(List.of(1.0, 0.0, 1.0), List.of(y("v1"), y("v2"), y("v3")));
        turn();
        double[] values =
                run.rounded().moves().stream().mapToDouble(Rounded.Move::value).toArray();
        says(values.length, moment.value());
        assertEquals(opt(), moment.value());
        assertArrayEquals(Arrays.stream(values).sorted().toArray(), values);
        turn();
        says(Draws.of(run).values().values().stream()
                .mapToDouble(draws ->
                        draws.stream().mapToDouble(value -> value).average().orElseThrow())
                .toArray());
    }
}
