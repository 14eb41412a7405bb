package org.cliquebench.regression.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.solver.ParameterSpec;
import org.cliquebench.solver.Solver;
import org.cliquebench.util.Numbers;

/**
 * Parameter values under which each parameter of a solver affects the trace, so that an ignored parameter is detected.
 */
final class ParameterVariants {
    /**
     * The scale factor for integer parameters above {@link #SMALL_COUNT}, so that a short run reaches the late phases
     * of a search.
     */
    private static final double COUNT_SCALE = 0.15;

    private static final double REAL_SCALE = 0.7;
    private static final double MULTIPLIER_SCALE = 3;
    private static final int SMALL_COUNT = 10;

    private ParameterVariants() {}

    /**
     * The first variant changes every nonzero numeric parameter of {@code solver}. Each other variant also toggles one
     * boolean parameter, or sets one whose default is 0.
     */
    static List<Map<String, String>> of(Solver<?> solver) {
        Map<String, String> perturbed = new LinkedHashMap<>();
        Map<String, String> switches = new LinkedHashMap<>();
        for (ParameterSpec spec : ParameterSpec.of(solver)) {
            Object defaultValue = spec.parse(spec.declaration().value());
            if (defaultValue instanceof Boolean isEnabled) {
                switches.put(spec.name(), String.valueOf(!isEnabled));
            } else if (defaultValue instanceof BigDecimal number && !spec.name().equals("threads")) {
                (number.signum() == 0 ? switches : perturbed)
                        .put(spec.name(), perturbValue(spec, number.doubleValue()));
            }
        }
        List<Map<String, String>> variants = new ArrayList<>(perturbed.isEmpty() ? List.of() : List.of(perturbed));
        switches.forEach((name, value) -> {
            Map<String, String> variant = new LinkedHashMap<>(perturbed);
            variant.put(name, value);
            variants.add(variant);
        });
        return variants;
    }

    private static String perturbValue(ParameterSpec spec, double defaultValue) {
        double scaled = spec.type() != int.class
                ? (defaultValue == 0
                        ? COUNT_SCALE
                        : defaultValue
                                * (defaultValue >= 1 && spec.declaration().max() > defaultValue
                                        ? MULTIPLIER_SCALE
                                        : REAL_SCALE))
                : defaultValue > SMALL_COUNT
                        ? Math.max(SMALL_COUNT - 2, Math.round(defaultValue * COUNT_SCALE))
                        : defaultValue + 2;
        double clamped =
                Math.max(spec.declaration().min(), Math.min(spec.declaration().max(), scaled));
        return Numbers.normalizeScale(BigDecimal.valueOf(clamped).round(MathContext.DECIMAL32))
                .toPlainString();
    }
}
