package org.greedyscope.cli;

import java.util.function.Function;
import org.greedyscope.algorithm.Algorithm;
import org.greedyscope.algorithm.Rounding;
import org.greedyscope.algorithm.Samples;
import org.greedyscope.algorithm.Until;
import org.greedyscope.figure.Length;
import org.greedyscope.figure.Panel;
import org.greedyscope.figure.Preset;
import org.greedyscope.figure.export.Typeface;
import org.greedyscope.io.Format;
import org.greedyscope.io.Generator;
import org.greedyscope.io.Weights;
import org.greedyscope.problem.Named;
import org.greedyscope.problem.Objective;
import picocli.CommandLine;

/** Reads the values of options, with messages that give the cure. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        add(line, Samples.class, Samples::parse);
        add(line, Until.class, Until::parse);
        add(line, Length.class, Length::parse);
        addNamed(line, Algorithm.class);
        addNamed(line, Rounding.class);
        addNamed(line, Objective.class);
        addNamed(line, Format.class);
        addNamed(line, Weights.class);
        addNamed(line, Generator.class);
        addNamed(line, Panel.class);
        addNamed(line, Preset.class);
        addNamed(line, Typeface.class);
        addNamed(line, Answer.class);
    }

    /** The value of an option such as {@code --header}. */
    enum Answer implements Named {
        YES,
        NO
    }

    private static <T extends Enum<T> & Named> void addNamed(CommandLine line, Class<T> type) {
        add(line, type, id -> Named.parse(type, id));
    }

    private static <T> void add(CommandLine line, Class<T> type, Function<String, T> parser) {
        line.registerConverter(type, text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException wrong) {
                throw new CommandLine.TypeConversionException(wrong.getMessage());
            }
        });
    }
}
