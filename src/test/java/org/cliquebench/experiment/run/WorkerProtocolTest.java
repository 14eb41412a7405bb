package org.cliquebench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.cliquebench.io.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Checks the JSON keys of the messages that different builds exchange. If a key must change, increment
 * {@link WorkerProtocol#VERSION}.
 */
class WorkerProtocolTest {
    @Test
    void requestRoundTripPreservesTheKeysOfVersionOne() {
        assertRoundTrip(WorkerProtocol.Request.class, """
                {"solver": "hga", "parameters": {"a": "1"}, "seed": 7, "renumber": true,
                 "budget": {"timeLimit": "PT30S", "maxSteps": 5, "target": 2.5, "restart": true, "cpuLimit": "PT0.5S"},
                 "generatedTask": {"instance": "keller5", "problem": "k-plex", "k": 2, "weights": "unit"},
                 "inlineTask": {"index": 1, "clearList": true}}
                """);
    }

    @Test
    void replyRoundTripPreservesTheKeysOfVersionOne() {
        assertRoundTrip(WorkerProtocol.Reply.class, """
                {"id": 3, "trivialBound": 9, "elapsedSeconds": 0.5,
                 "failure": {"cause": "OVERRAN", "error": "text", "seconds": 1.5, "cpuSeconds": 1.25},
                 "success": {"cpuSeconds": 0.25, "nextRandom": -4, "signalled": true, "outcome": {
                   "solution": {"value": 2, "vertices": [1, 2]}, "hasVertices": true, "bound": 3,
                   "stopReason": "maxSteps", "steps": 5, "seconds": 0.25,
                   "trace": [{"step": 1, "seconds": 0.125, "value": 2}],
                   "generations": [{"min": 1.5, "mean": 1.75, "max": 2.5}]}}}
                """);
    }

    private static void assertRoundTrip(Class<?> type, String json) {
        assertContains(
                Json.MAPPER.readTree(Json.toJsonLine(Json.MAPPER.readValue(json, type))), Json.MAPPER.readTree(json));
    }

    /**
     * Asserts that {@code actual} has every key and value of {@code expected}. Deserialization ignores additional keys.
     */
    private static void assertContains(JsonNode actual, JsonNode expected) {
        if (expected.isObject()) {
            expected.propertyNames().forEach(name -> assertContains(actual.path(name), expected.get(name)));
        } else {
            assertThat(actual).isEqualTo(expected);
        }
    }
}
