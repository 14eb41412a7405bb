package org.cliquebench.io;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.cliquebench.base.InputException;
import org.cliquebench.util.MessageFormatter;

/** The position in a YAML file from which a record was bound. It adds the file and line to validation errors. */
public record SourceLocation(YamlNode node) {
    /** Returns the location of the value of {@code key}, or this location if there is no such entry. */
    public SourceLocation resolve(String key) {
        return node.isMapping() ? node.findValue(key).map(SourceLocation::new).orElse(this) : this;
    }

    /** Returns the key of the mapping entry that contains this value. */
    public LocatedText getKey() {
        return new LocatedText(node.getName(), node.getKey().getLocation());
    }

    /** Throws an {@link InputException} if this is a mapping with a key that is not in {@code validKeys}. */
    public void checkKeys(List<String> validKeys) {
        if (node.isMapping()) {
            node.getEntries()
                    .values()
                    .forEach(value -> value.getLocation().getKey().parseChoice("key", validKeys));
        }
    }

    /** Returns the element of {@code choices} that formats as {@code name}, or throws with a spelling suggestion. */
    public <T> T parseChoice(String kind, String name, Collection<T> choices) {
        return runWithErrorLocation(() -> MessageFormatter.parseChoice(kind, name, List.copyOf(choices)));
    }

    /** Runs {@code action}, and adds this location to any {@link InputException} that it throws. */
    public <T> T runWithErrorLocation(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw node.addLocation(e);
        }
    }

    public InputException createError(String message) {
        return node.addLocation(new InputException(message));
    }

    public InputException createMissingKeyError(String key) {
        return createError("'" + key + "' is missing");
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
