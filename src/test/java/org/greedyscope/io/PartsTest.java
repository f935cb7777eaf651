package org.greedyscope.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.greedyscope.problem.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest extends FileFixture {
    private static final String GRAPH = "a,b¶b,c¶c,d";

    private static List<Part> parts(Opened opened) {
        return opened.document().instance().matroid().parts();
    }

    @Test
    void oneGuessedPartByDefault() throws BadFileException {
        assertEquals(List.of(new Part("All", 2)), parts(open("a,b¶b,c")));
        assertEquals(List.of(new Part("All", 3)), parts(open("a¶b¶c¶d¶e", "--format", "sets")));
        assertEquals(List.of(new Part("All", 0)), parts(open(GRAPH, "--capacity", "0")));
    }

    @Test
    void aNodeTableGivesOrderLabelsAndAttributes() throws BadFileException {
        String nodes = write("nodes.csv", "Label;Id;Side¶Dan;d;L¶Cy;c;R¶Bo;b;L¶Al;a;¶Eve;e;L")
                .toString();
        Opened opened = open(GRAPH, "--nodes", nodes, "--parts", "side", "--capacity", "R=5");
        assertEquals("Dan Cy Bo Al Eve: Bo-Al Cy-Bo Dan-Cy", spell(opened));
        assertEquals(List.of(new Part("L", 2), new Part("R", 5), new Part("(none)", 1)), parts(opened));
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,part¶d,2¶a,1¶b,1¶c,1", "a 1¶b 1¶c 1¶d 2", "% classes¶*Vertices 4¶1¶1¶1¶2"})
    void partsComeFromAFile(String text) throws BadFileException {
        assertEquals(
                List.of(new Part("1", 2), new Part("2", 1)),
                parts(open(GRAPH, "--parts", write("parts", text).toString())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,1¶z,1 | line 2: \"z\" is not an element",
                "a,1¶b,1 | no part to \"c\"",
                "*Vertices 1¶1 | 1 class for 4"
            })
    void aPartsFileMustFit(String text, String expected) {
        assertEquals(
                "--parts",
                assertRefused(
                                expected,
                                write("data", GRAPH),
                                "--parts",
                                write("parts", text).toString())
                        .option());
    }

    @Test
    void optionsApplyToInstanceFilesToo() throws BadFileException {
        Opened opened = open(
                sample(Format.INSTANCE), words("--objective directed-cut --weights ignore --capacity left=2,Right=0"));
        assertEquals("1 2 3 4: 1>2 1>3 3>4", spell(opened));
        assertEquals(List.of(new Part("Left", 2), new Part("Right", 0)), parts(opened));
    }

    @ParameterizedTest
    @CsvSource({
        "--parts, age, the attributes are \"club\"",
        "--capacity, Top=1, the parts are",
        "--capacity, -1, whole number",
        "--objective, coverage, cannot become"
    })
    void aWrongOptionIsNamed(String option, String value, String expected) {
        assertEquals(
                option,
                assertRefused(expected, write("data", sample(Format.INSTANCE)), option, value)
                        .option());
    }

    @Test
    void optionsSpellThemselves() {
        String[] words = words(
                "--format node-link --objective directed-cut --header no --columns 1,2 --nodes n.csv --parts p --capacity 3 --weights ignore");
        assertEquals(List.of(words), options(words).arguments());
        assertEquals(List.of(), ImportOptions.NONE.arguments());
    }
}
