package org.cliquebench.graph.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.cliquebench.base.InputException;
import org.cliquebench.io.TextDecoding;
import org.cliquebench.util.MessageFormatter;

/** Splits bytes into lines and whitespace-separated fields without allocating strings. Accepts LF, CR and CRLF. */
public final class LineScanner {
    public static final int MAX_FIELD_BYTES = 4096;

    /** The maximum length of skipped text, such as a comment. A line of fields has no length limit. */
    public static final int MAX_SKIPPED_BYTES = 16 << 20;

    private static final int END = -1;
    private static final int MAX_DIGITS = 18;

    /** Whether a name may start with # or %. If so, a comment prefix must be doubled or followed by whitespace. */
    public boolean allowsCommentPrefixInNames;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] field = new byte[MAX_FIELD_BYTES];
    private int position;
    private int limit;
    private int fieldLength;
    private boolean quoted;
    private long commentCount;
    private long line;

    public LineScanner(InputStream in) {
        this.in = in;
    }

    public long getLineNumber() {
        return line;
    }

    public void skipLines(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            advanceLine();
        }
    }

    /** Skips the rest of the current line, and returns whether another line follows. That line may be blank. */
    public boolean advanceLine() throws IOException {
        if (line > 0) {
            skipRestOfLine();
        }
        line++;
        return peekByte() != END;
    }

    /** Advances to the next line that is neither blank nor a comment, and returns false at the end of the input. */
    public boolean advanceToDataLine() throws IOException {
        while (advanceLine()) {
            if (hasField()) {
                if (!isAtComment()) {
                    return true;
                }
                commentCount++;
            }
        }
        return false;
    }

    /** Returns the number of comments that {@link #advanceToDataLine} has skipped. */
    public long getCommentCount() {
        return commentCount;
    }

    public boolean isAtComment() throws IOException {
        if (!hasField()) {
            return false;
        }
        int first = peekByte();
        if (first == '#' || first == '%') {
            return !allowsCommentPrefixInNames
                    || isBlank(peekSecondByte())
                    || isLineEnd(peekSecondByte())
                    || peekSecondByte() == first
                    || peekSecondByte() == END;
        }
        return first == '/' && peekSecondByte() == '/';
    }

    /** Returns the next byte without consuming it, in lower case if it is a letter. */
    public int peekLowerCaseByte() throws IOException {
        int first = peekByte();
        return first >= 'A' && first <= 'Z' ? first + ('a' - 'A') : first;
    }

    /** Consumes and returns the next byte of the current line, or returns -1 at its end. */
    public int readByte() throws IOException {
        return peekByte() == END || isLineEnd(peekByte()) ? END : buffer[position++] & 0xff;
    }

    public boolean hasField() throws IOException {
        while (isBlank(peekByte())) {
            position++;
        }
        return peekByte() != END && !isLineEnd(peekByte());
    }

    /** Consumes a field, which may be in double quotes, and returns its length. */
    public int skipField(String description) throws IOException {
        if (!hasField()) {
            throw createException(
                    "the " + description + " is missing" + (peekByte() == END ? "; the file appears truncated" : ""));
        }
        quoted = peekByte() == '"';
        position += quoted ? 1 : 0;
        fieldLength = 0;
        for (int next = peekByte();
                next != END && !isLineEnd(next) && (quoted ? next != '"' : !isBlank(next));
                next = peekByte()) {
            if (fieldLength == MAX_FIELD_BYTES) {
                throw createException(
                        "the " + description + " is longer than the limit of " + MAX_FIELD_BYTES + " bytes");
            }
            field[fieldLength++] = buffer[position++];
        }
        if (quoted && readByte() != '"') {
            throw createException("the " + description + " lacks its closing quote");
        }
        return fieldLength;
    }

    public String readField(String description) throws IOException {
        skipField(description);
        return getLastField();
    }

    /** Reads the next field as a normalised vertex name. */
    public String readName(String description) throws IOException {
        skipField(description);
        return decodeName(field, fieldLength);
    }

    public void skipNumber(String description) throws IOException {
        skipField(description);
        if (parseLastDigits() < 0 && !FileSample.NUMBER.matcher(getLastField()).matches()) {
            throw createException(
                    "the " + description + " must be a number, not " + MessageFormatter.quoteInput(getLastField()));
        }
    }

    public long readInteger(String description, long min, long max) throws IOException {
        skipField(description);
        return parseLastInteger(description, min, max);
    }

    public long parseLastInteger(String description, long min, long max) {
        long value = parseLastDigits();
        if (value < min || value > max) {
            throw createException("the " + description + " must be in the range " + min + ".." + max + ", but is "
                    + MessageFormatter.quoteInput(getLastField()));
        }
        return value;
    }

    /** Parses the last field as a non-negative integer, or returns -1 if it is not one. */
    public long parseLastDigits() {
        long value = fieldLength == 0 || fieldLength > MAX_DIGITS ? -1 : 0;
        for (int i = 0; i < fieldLength && value >= 0; i++) {
            int digit = field[i] - '0';
            value = digit < 0 || digit > 9 ? -1 : value * 10 + digit;
        }
        return value;
    }

    /** Reads the rest of the line, up to {@link #MAX_FIELD_BYTES} bytes. */
    public String readRestOfLine() throws IOException {
        StringBuilder rest = new StringBuilder();
        for (int next = readByte(); next != END && rest.length() < MAX_FIELD_BYTES; next = readByte()) {
            rest.append((char) next);
        }
        return rest.toString();
    }

    /** Returns up to {@link #MAX_FIELD_BYTES} remaining bytes of the line as ISO 8859-1, without consuming them. */
    public String peekLine() throws IOException {
        if (limit - position < MAX_FIELD_BYTES) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
            limit += in.readNBytes(buffer, limit, buffer.length - limit);
        }
        int end = position;
        while (end < Math.min(limit, position + MAX_FIELD_BYTES) && !isLineEnd(buffer[end])) {
            end++;
        }
        return new String(buffer, position, end - position, ISO_8859_1);
    }

    public String getLastField() {
        return new String(field, 0, fieldLength, UTF_8);
    }

    /** Returns the last field as a normalised vertex name, or {@link TableRow#NOT_AVAILABLE} for an unquoted NA. */
    public String getLastCell() throws IOException {
        boolean notAvailable = !quoted && fieldLength == 2 && field[0] == 'N' && field[1] == 'A';
        return notAvailable ? TableRow.NOT_AVAILABLE : decodeName(field, fieldLength);
    }

    /**
     * Decodes {@code length} of the {@code bytes} as a normalised name. Throws for malformed UTF-8, since replacement
     * characters could merge two names.
     */
    public static String decodeName(byte[] bytes, int length) throws CharacterCodingException {
        String name = new String(bytes, 0, length, UTF_8);
        if (name.indexOf('\ufffd') >= 0) {
            name = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
        }
        return TextDecoding.normalizeName(name);
    }

    public void requireLineEnd() throws IOException {
        if (hasField() && !isAtComment()) {
            throw createException(
                    "unexpected " + MessageFormatter.quoteInput(readField("line's end")) + " at the end of the line");
        }
    }

    public InputException createException(String message) {
        return new InputException("line " + line + ": " + message);
    }

    /**
     * Returns whether {@code value} separates fields. That includes Control-Z, which DOS editors append to a file, and
     * the semicolon, which spreadsheets write.
     */
    static boolean isBlank(int value) {
        return value == ' ' || value == '\t' || value == ';' || value == '\f' || value == 0x1a;
    }

    private void skipRestOfLine() throws IOException {
        for (int skipped = 0; readByte() != END; skipped++) {
            if (skipped == MAX_SKIPPED_BYTES) {
                throw createException("the line is longer than the limit of " + (MAX_SKIPPED_BYTES >> 20) + " MiB");
            }
        }
        int last = peekByte();
        position += last == END ? 0 : 1;
        if (last == '\r' && peekByte() == '\n') {
            position++;
        }
    }

    /** Returns the byte after the next one, or {@link #END}. The next byte must exist. */
    private int peekSecondByte() throws IOException {
        if (position + 1 == limit) {
            buffer[0] = buffer[position];
            position = 0;
            limit = 1 + Math.max(0, in.read(buffer, 1, buffer.length - 1));
        }
        return position + 1 < limit ? buffer[position + 1] & 0xff : END;
    }

    private int peekByte() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit ? buffer[position] & 0xff : END;
    }

    private static boolean isLineEnd(int value) {
        return value == '\n' || value == '\r';
    }
}
