package org.cliquebench.util;

import org.cliquebench.base.InputException;

/** Checks memory requirements against the heap limit, and explains how to raise that limit. */
public final class HeapLimit {
    private HeapLimit() {}

    public static String formatHeapAdvice() {
        return formatHeapAdvice(4 * Runtime.getRuntime().maxMemory());
    }

    /** Throws an {@link InputException} if {@code bytes} exceeds the heap limit, before any allocation fails. */
    public static void requireHeapBytes(long bytes, String purpose) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    purpose + " needs about " + (bytes >> 20) + " MiB of memory. "
                            + formatHeapAdvice(bytes + bytes / 2),
                    new OutOfMemoryError());
        }
    }

    /** Returns whether {@code exception} or one of its causes is an {@link OutOfMemoryError}. */
    public static boolean isOutOfMemory(Throwable exception) {
        Throwable cause = exception.getCause();
        return exception instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
    }

    private static String formatHeapAdvice(long suggestedBytes) {
        return "Java may use " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MiB; raise the limit with, for example, JAVA_OPTS=-Xmx" + ((suggestedBytes >> 30) + 1) + "g";
    }
}
