package org.cliquebench.regression.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.cliquebench.base.InputException;
import org.cliquebench.regression.source.MetricSeries.Condition;
import org.openjdk.jmh.runner.options.TimeValue;
import tools.jackson.databind.JsonNode;

/** Reads the settings of one JMH result: those that scale its score, and those that may otherwise change it. */
final class JmhSettings {
    /** JMH writes the fields up to {@code measurementBatchSize}. Only {@code bench} writes the others. */
    private static final List<String> FIELDS = List.of(
            "jdkVersion",
            "vmName",
            "vmVersion",
            "jmhVersion",
            "jvmArgs",
            "warmupIterations",
            "warmupTime",
            "warmupBatchSize",
            "measurementIterations",
            "measurementTime",
            "measurementBatchSize",
            "opsPerInvocation",
            "warmupForks",
            "warmupMode",
            "syncIterations",
            "threadGroups",
            "forceGc",
            "profilers");

    private JmhSettings() {}

    /** In every mode, JMH counts {@code measurementBatchSize} invocations as {@code opsPerInvocation} operations. */
    static double getOperationsPerInvocation(JsonNode result) {
        return (double) getCount(result, "opsPerInvocation") / getCount(result, "measurementBatchSize");
    }

    /** Returns 1 if {@code field} is absent. */
    static int getCount(JsonNode result, String field) {
        JsonNode count = result.path(field);
        if (count.isMissingNode()) {
            return 1;
        }
        if (!count.isInt() || count.intValue() < 1) {
            throw new InputException("'" + field + "' must be a positive integer, not " + count);
        }
        return count.intValue();
    }

    static Map<String, Condition> readConditions(JsonNode result) {
        Map<String, Condition> conditions = new LinkedHashMap<>();
        FIELDS.stream()
                .filter(result::hasNonNull)
                .forEach(field -> conditions.put(field, readCondition(field, result.path(field))));
        return conditions;
    }

    private static Condition readCondition(String field, JsonNode value) {
        if (field.equals("jvmArgs")) {
            if (!value.isArray() || !value.valueStream().allMatch(JsonNode::isString)) {
                throw new InputException("'jvmArgs' must be a list of strings");
            }
            List<String> options = value.valueStream().map(JsonNode::asString).toList();
            return new Condition(
                    JvmOptions.removeInternalOptions(options),
                    JvmOptions.redactOptions(options).toString());
        }
        String text = value.isString() ? value.asString() : value.toString();
        boolean isDuration = field.endsWith("Time") && text.matches("\\d{1,9} (ns|us|ms|s|min|hr|day)");
        return new Condition(isDuration ? TimeValue.fromString(text).convertTo(TimeUnit.NANOSECONDS) : text, text);
    }
}
