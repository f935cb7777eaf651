package org.greedyscope.io;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.greedyscope.problem.Named;

/** The kinds of file that can be opened. A file's content is offered to them from the last, the most particular. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Format implements Named {
    INSTANCE(InstanceJson::recognises, InstanceJson::read, "json"),
    EDGES(EdgeListReader::recognises, foreign(EdgeListReader::read), "csv tsv txt"),
    MATRIX(MatrixReader::recognises, foreign(MatrixReader::read), ""),
    SETS(SetsReader::recognises, foreign(SetsReader::read), ""),
    RUDY(RudyReader::recognises, foreign(RudyReader::read), ""),
    ORLIB(OrLibraryReader::recognises, foreign(OrLibraryReader::read), ""),
    DIMACS(DimacsReader::recognises, foreign(DimacsReader::read), "col clq dimacs"),
    MTX(MatrixMarketReader::recognises, foreign(MatrixMarketReader::read), "mtx"),
    GML(GmlReader::recognises, foreign(GmlReader::read), "gml"),
    GRAPHML(GraphMlReader::recognises, foreign(GraphMlReader::read), "graphml"),
    GEXF(GexfReader::recognises, foreign(GexfReader::read), "gexf"),
    DOT(DotReader::recognises, foreign(DotReader::read), "dot gv"),
    PAJEK(PajekReader::recognises, foreign(PajekReader::read), "net paj"),
    NODE_LINK(NodeLinkReader::recognises, foreign(NodeLinkReader::read), "");

    private interface Recogniser {
        boolean recognises(Head head) throws IOException;
    }

    private interface DocumentReader {
        Document read(Import file) throws IOException, BadFileException;
    }

    private interface DraftReader {
        void read(Import file, Draft draft) throws IOException;
    }

    private final Recogniser recogniser;
    private final DocumentReader reader;
    private final List<String> extensions;

    Format(Recogniser recogniser, DocumentReader reader, String extensions) {
        this.recogniser = recogniser;
        this.reader = reader;
        this.extensions = extensions.isEmpty() ? List.of() : List.of(extensions.split(" "));
    }

    private static DocumentReader foreign(DraftReader reader) {
        return file -> {
            Draft draft = new Draft(file.options());
            reader.read(file, draft);
            file.source().blameWholeFile();
            return Document.of(Interpretation.of(draft, file));
        };
    }

    /** Where the content fits no format, the extension chooses the reader that can best say what is wrong. */
    static Format of(Head head) throws IOException {
        List<Format> formats = Arrays.asList(values());
        Collections.reverse(formats);
        for (Format format : formats) {
            if (format.recognises(head)) {
                return format;
            }
        }
        Optional<Format> hinted = formats.stream()
                .filter(format -> format.extensions.contains(head.extension()))
                .findFirst();
        if (head.isMarkup() && hinted.filter(format -> format != EDGES).isEmpty()) {
            throw new NeedsOption(
                    "--format",
                    "this looks like a web page, or like XML or JSON of another kind;"
                            + " get the data file itself, or name its format with --format");
        }
        return hinted.orElse(EDGES);
    }

    private boolean recognises(Head head) throws IOException {
        try {
            return recogniser.recognises(head);
        } catch (IllegalArgumentException leftToTheChosenReader) {
            head.source().blameWholeFile();
            return false;
        }
    }

    Document read(Import file) throws IOException, BadFileException {
        return reader.read(file);
    }
}
