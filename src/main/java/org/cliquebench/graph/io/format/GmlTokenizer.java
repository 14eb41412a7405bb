package org.cliquebench.graph.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/** Splits GML into keys and values. */
final class GmlTokenizer {
    private static final int END = -1;

    private final InputStream in;
    private final StringBuilder token = new StringBuilder();
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private int next = ' ';
    private long line;

    GmlTokenizer(InputStream in, long firstLine) {
        this.in = in;
        this.line = firstLine;
    }

    long getLineNumber() {
        return line;
    }

    /** Reads a key and returns it in lower case, or returns null at the end of the list. */
    @Nullable
    String readKey() throws IOException {
        if (consumeBracket(']')) {
            return null;
        }
        String key = readWord();
        if (!Character.isLetter(key.charAt(0)) && key.charAt(0) != '_') {
            throw createException("expected a key, but found " + MessageFormatter.quoteInput(key));
        }
        return key.toLowerCase(Locale.ROOT);
    }

    /** Reads a scalar value, or returns null at the start of a nested list. */
    @Nullable
    String readValue() throws IOException {
        if (consumeBracket('[')) {
            return null;
        }
        if (next != '"') {
            return decodeToken(readWord());
        }
        token.setLength(0);
        advanceByte();
        while (next != '"') {
            appendByte();
        }
        advanceByte();
        try {
            return StringEscapeUtils.unescapeHtml4(decodeToken(token.toString()));
        } catch (IllegalArgumentException e) {
            throw createException("a character reference is out of range");
        }
    }

    boolean isAtEnd() throws IOException {
        for (boolean comment = false; next != END; advanceByte()) {
            comment = next == '#' || (comment && next != '\n' && next != '\r');
            if (!comment && next > ' ' && next != ';') {
                return false;
            }
        }
        return true;
    }

    /** Consumes {@code bracket} if it is the next token, and returns whether it was. */
    private boolean consumeBracket(char bracket) throws IOException {
        if (isAtEnd()) {
            throw createException("a list is not closed; the file appears truncated");
        }
        boolean found = next == bracket;
        if (found) {
            advanceByte();
        }
        return found;
    }

    private static String decodeToken(String raw) throws IOException {
        return LineScanner.decodeName(raw.getBytes(ISO_8859_1), raw.length());
    }

    private String readWord() throws IOException {
        token.setLength(0);
        while (next > ' ' && "[]\";".indexOf(next) < 0) {
            appendByte();
        }
        if (token.isEmpty()) {
            throw createException("unexpected " + (char) next);
        }
        return token.toString();
    }

    private void appendByte() throws IOException {
        if (next == END) {
            throw createException("a quote is not closed; the file appears truncated");
        }
        if (token.length() == LineScanner.MAX_SKIPPED_BYTES) {
            throw createException(
                    "a value is longer than the limit of " + (LineScanner.MAX_SKIPPED_BYTES >> 20) + " MiB");
        }
        token.append((char) next);
        advanceByte();
    }

    private void advanceByte() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        int last = next;
        next = position < limit ? buffer[position++] & 0xff : END;
        line += last == '\n' || (last == '\r' && next != '\n') ? 1 : 0;
    }

    private InputException createException(String message) {
        return new InputException("line " + line + ": " + message);
    }
}
