package org.cliquebench.paper.file;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The verdict on a claim, aggregated from any number of rows. */
public enum ClaimOutcome {
    HOLDS,
    PARTLY_HOLDS,
    FAILS,
    UNSETTLED,
    CANNOT_BE_TESTED;

    /** Returns the verb phrase for the subject "it", such as "holds" or "is unsettled". */
    public String toVerbPhrase() {
        return this == UNSETTLED ? "is unsettled" : toString();
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
