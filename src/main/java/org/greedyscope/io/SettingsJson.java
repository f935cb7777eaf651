package org.greedyscope.io;

import java.io.IOException;
import org.greedyscope.algorithm.Algorithm;
import org.greedyscope.algorithm.Overrides;
import org.greedyscope.algorithm.Rounding;
import org.greedyscope.algorithm.Samples;
import org.greedyscope.algorithm.Settings;
import org.greedyscope.algorithm.Until;
import org.greedyscope.problem.Named;
import org.jspecify.annotations.Nullable;

/** The {@code settings} of an instance file or of a note. */
final class SettingsJson {
    private @Nullable Double epsilon;
    private @Nullable Algorithm algorithm;
    private @Nullable Samples samples;
    private @Nullable Long seed;
    private @Nullable Rounding rounding;
    private @Nullable Until until;

    private SettingsJson() {}

    static Overrides read(JsonInput json, Remarks remarks) throws IOException {
        SettingsJson read = new SettingsJson();
        json.members(key -> {
            switch (key) {
                case "epsilon" ->
                    read.epsilon = Settings.DEFAULT.withEpsilon(json.number()).epsilon();
                case "algorithm" -> read.algorithm = Named.parse(Algorithm.class, json.text());
                case "samples" -> read.samples = Samples.parse(json.text());
                case "seed" -> read.seed = seed(json.text());
                case "rounding" -> read.rounding = Named.parse(Rounding.class, json.text());
                case "until" -> read.until = Until.parse(json.text());
                default -> remarks.unknownKey(key, json);
            }
        });
        return new Overrides(read.epsilon, read.algorithm, read.samples, read.seed, read.rounding, read.until);
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException notWhole) {
            throw new IllegalArgumentException("the seed must be a whole number of at most 18 digits", notWhole);
        }
    }

    /** Writes the key and its object, unless no setting is named. */
    static void write(Overrides settings, JsonOutput json) throws IOException {
        if (!settings.equals(Overrides.NONE)) {
            json.object("settings", () -> {
                json.put("epsilon", settings.epsilon());
                json.put("algorithm", settings.algorithm());
                json.put("samples", numberOrWord(settings.samples()));
                json.put("seed", settings.seed());
                json.put("rounding", settings.rounding());
                json.put("until", numberOrWord(settings.until()));
            });
        }
    }

    private static @Nullable Object numberOrWord(@Nullable Object setting) {
        return setting != null && Numbers.isNumber(setting.toString()) ? Numbers.parse(setting.toString()) : setting;
    }
}
