package org.greedyscope.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Small instances whose results, in expected.json, were not computed by this program. */
class CasesTest extends CommandFixture {
    static Stream<Arguments> cases() throws IOException {
        return JSON.readTree(new File(CASES + "expected.json")).properties().stream()
                .map(entry -> Arguments.argumentSet(entry.getKey(), CASES + entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aRunHasTheExpectedPicksAndValues(String file, JsonNode expected) throws IOException {
        for (JsonNode wanted : expected.required("runs")) {
            JsonNode run = json("run " + file + " --epsilon " + wanted.get("epsilon"));
            assertEquals(list(wanted.get("picked")), column(run.get("steps"), "picked"));
            assertEquals(list(wanted.get("levels")), column(run.get("steps"), "levels"));
            assertClose(wanted.get("value"), run.get("value"));
            assertClose(expected.get("optimum"), run.at("/optimum/lower"));
            assertClose(expected.get("optimum"), run.at("/optimum/upper"));
            assertTrue(
                    run.at("/rounded/value").doubleValue() >= run.get("value").doubleValue() * (1 - 1e-9));
            assertIndependent(list(run.requiredAt("/rounded/set")), JSON.readTree(new File(file)));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theRivalsHaveTheExpectedValues(String file, JsonNode expected) throws IOException {
        Map<String, JsonNode> values = list(
                        json("compare " + file + " --epsilon 0.1").get("rows"))
                .stream()
                .collect(Collectors.toMap(row -> row.get("algorithm").asText(), row -> row.get("value")));
        expected.required("rivalsAtEpsilon0.1")
                .properties()
                .forEach(rival -> assertClose(rival.getValue(), values.get(rival.getKey())));
    }

    private static void assertClose(JsonNode expected, JsonNode actual) {
        assertTrue(actual.isNumber());
        assertEquals(expected.doubleValue(), actual.doubleValue(), 1e-7 * expected.doubleValue());
    }

    private static void assertIndependent(List<JsonNode> set, JsonNode instance) {
        for (JsonNode part : instance.get("parts")) {
            long used = list(instance.get("elements")).stream()
                    .filter(element -> set.contains(element.get("name"))
                            && element.get("part").equals(part.get("name")))
                    .count();
            assertTrue(used <= part.get("capacity").intValue(), part.toString());
        }
    }
}
