package org.greedyscope.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One file on its way in: what the user said about it, and what they will be told.
 *
 * @param columns filled by the reader of an edge table
 */
record Import(Source source, ImportOptions options, WeightRule weights, Remarks remarks, List<String> columns) {
    Import(Source source, ImportOptions options) {
        this(source, options, new WeightRule(options.weights()), new Remarks(), new ArrayList<>());
    }

    Opened open() throws IOException, BadFileException {
        Head head = new Head(source);
        Format format = options.format() != null ? options.format() : Format.of(head);
        if (options.format() == null && format != Format.INSTANCE) {
            remarks.add("Recognised the format as " + format.id() + ".");
        }
        Document document = format.read(this);
        weights.report(remarks);
        if (options.columns() != null && columns.isEmpty()) {
            remarks.add("Ignored --columns, which is only for a table of edges.");
        }
        reportEncoding(source);
        return new Opened(document, format, remarks.sentences(), columns);
    }

    /** Reads another file that belongs to this one. */
    <T> T readCompanion(Path file, Source.Reading<T> reading) throws BadFileException {
        return Source.read(file, unused -> {}, companion -> {
            reportEncoding(companion);
            return reading.from(companion);
        });
    }

    private void reportEncoding(Source file) {
        if (file.charset().equals(Encoding.WINDOWS)) {
            remarks.add("Read " + file.fileName() + " as Windows-1252, since it is not UTF-8;"
                    + " if names look wrong, save it as UTF-8.");
        }
    }
}
