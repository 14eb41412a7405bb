package org.cliquebench.paper.file;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder.Default;
import org.cliquebench.io.YamlBinder.Key;

/**
 * A finding that a paper states in prose: a comparison of one configuration with its competitors.
 *
 * @param against the competitors among the study's configurations
 * @param printed a competitor that exists only as a published column
 * @param margin for a non-inferiority claim, the maximum deficit against a competitor
 * @param unbeaten whether the claim is only that no competitor is significantly better
 * @param eachInstance whether each instance gets a separate row
 * @param instances a pattern that restricts the claim to the study's matching instances
 */
public record Claim(
        String table,
        @Key("claim") String statement,
        CellSelector of,
        Optional<CellSelector> against,
        Optional<PublishedColumn> printed,
        @Key("more") @Default("quality") ClaimMetric metric,
        Optional<BigDecimal> margin,
        boolean unbeaten,
        boolean eachInstance,
        Optional<LocatedText> instances,
        Optional<FigureSpec> figure,
        Optional<String> shownIn,
        SourceLocation location) {
    public Claim {
        if (printed.isPresent()) {
            location.checkKeys(List.of("table", "claim", "of", "printed", "margin", "shownIn"));
        } else if (against.isEmpty()) {
            throw location.createMissingKeyError("against");
        }
        if (margin.filter(points -> points.signum() <= 0).isPresent()) {
            throw location.resolve("margin").createError("margin must be above 0");
        }
    }

    /** The metric that a claim compares. The claim is that {@link Claim#of} has the higher value. */
    public enum ClaimMetric {
        QUALITY,
        SUCCESS,
        STEPS,
        /**
         * The percentage of run pairs with different traces. In a greedy search only tie-breaking causes a difference.
         */
        VARIETY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A reference to a published column of best or mean values. */
    public record PublishedColumn(
            LocatedText table, @Key("column") LocatedText name, PublishedMeasure measure, SourceLocation location) {
        public PublishedColumn {
            location.resolve("measure")
                    .parseChoice("measure", measure.toString(), List.of(PublishedMeasure.BEST, PublishedMeasure.MEAN));
        }

        /** Returns the values of the column {@link #name} by instance, without the cells that contain a dash. */
        public Map<String, BigDecimal> readValues(List<PaperTableSpec> tables) {
            PaperTableSpec source = PaperTableSpec.selectByName(table, tables);
            String column = name.parseChoice("column", source.columns());
            Map<String, BigDecimal> values = new LinkedHashMap<>();
            source.rows().stream()
                    .filter(row -> !"-".equals(row.values().get(column)))
                    .forEach(row -> row.parseNumber(column)
                            .ifPresent(value -> values.put(row.expandInstances().getFirst(), value)));
            return values;
        }
    }

    public List<String> selectInstances(List<String> studyInstances) {
        return instances
                .map(pattern -> pattern.parseText(text -> InstanceLibrary.filterByPattern(studyInstances, text)))
                .orElse(studyInstances);
    }

    public String getSectionName() {
        return shownIn.orElse(table);
    }
}
