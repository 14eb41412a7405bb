package org.cliquebench.util;

import com.fasterxml.jackson.annotation.JsonValue;

/** An enum that JSON stores as its {@code toString()}. The implementing package needs no JSON library. */
public interface SerializedAsString {
    @JsonValue
    @Override
    String toString();
}
