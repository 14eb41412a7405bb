package org.cliquebench.util;

import java.nio.charset.Charset;
import java.util.Optional;
import org.cliquebench.base.InputException;

/** The locale's encoding, in which Java passes file names and command arguments to the operating system. */
public final class NativeEncoding {
    private NativeEncoding() {}

    /** Throws an {@link InputException} if Java would replace a character of {@code text} with "?". */
    public static void requireEncodableText(String text) {
        describeEncodingError(text).ifPresent(message -> {
            throw new InputException(message);
        });
    }

    /** Returns an error message that names the locale as the cause, or empty if {@code text} can be encoded. */
    public static Optional<String> describeEncodingError(String text) {
        String encoding = System.getProperty("sun.jnu.encoding");
        // Windows receives file names and commands in UTF-16.
        return System.getProperty("os.name").startsWith("Windows")
                        || Charset.forName(encoding).newEncoder().canEncode(text)
                ? Optional.empty()
                : Optional.of("the locale's encoding, " + encoding + ", cannot represent "
                        + MessageFormatter.quoteInput(text) + "; set LC_ALL=C.UTF-8");
    }
}
