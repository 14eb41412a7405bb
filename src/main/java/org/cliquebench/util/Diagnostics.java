package org.cliquebench.util;

/** Receives the messages of an operation that are not its result. A lambda receives only the warnings. */
@FunctionalInterface
public interface Diagnostics {
    /** Discards every message. */
    Diagnostics NONE = _ -> {};

    /** Reports {@code message} as a warning about a condition that may affect the result. */
    void warn(String message);

    /** Reports {@code message} as the current stage of a long-running operation. */
    default void reportProgress(String message) {}

    default Diagnostics withoutProgress() {
        return message -> warn(message);
    }
}
