package org.cliquebench.io;

import java.util.Collection;
import java.util.function.Function;

/** A YAML scalar with its location, for a value that can be validated only after binding. */
public record LocatedText(@YamlBinder.Inline String text, SourceLocation location) {
    /** Applies {@code parser} to {@code text}, and adds {@code location} to any {@link InputException}. */
    public <T> T parseText(Function<String, T> parser) {
        return location.runWithErrorLocation(() -> parser.apply(text));
    }

    public <T> T parseChoice(String kind, Collection<T> choices) {
        return location.parseChoice(kind, text, choices);
    }
}
