package org.greedyscope.io;

import java.io.IOException;
import java.io.Reader;

/** Text that remembers how it ended, which tells a file that was cut off from one that was mistyped. */
final class TextInput extends Reader {
    private final Reader in;
    private char last = '\n';
    private boolean exhausted;
    private boolean mayEnd = true;

    TextInput(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        if (read > 0) {
            last = buffer[offset + read - 1];
        }
        exhausted = read < 0;
        if (exhausted && !mayEnd) {
            throw new IOException("the text ends too early");
        }
        return read;
    }

    /** While it may not, reading at the end fails. */
    void mayEnd(boolean may) {
        mayEnd = may;
    }

    boolean isExhausted() {
        return exhausted;
    }

    boolean endedMidLine() {
        return exhausted && last != '\n' && last != '\r';
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
