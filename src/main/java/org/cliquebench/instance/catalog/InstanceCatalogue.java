package org.cliquebench.instance.catalog;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;

/** The public benchmark graphs and their best-known values. Values are matched by graph content, not by name. */
public final class InstanceCatalogue {
    private static final DataTable ENTRIES = new DataTable("catalogue.tsv");
    private static final DataTable VALUES = new DataTable("best-known.tsv");

    private InstanceCatalogue() {}

    /** A lazy holder, so that a lookup of one graph parses only one row. */
    private static final class EntriesHolder {
        static final List<CatalogueEntry> ALL =
                ENTRIES.listRows().stream().map(CatalogueEntry::parse).toList();
    }

    public static List<CatalogueEntry> listEntries() {
        return EntriesHolder.ALL;
    }

    public static Optional<CatalogueEntry> findEntry(String name) {
        return ENTRIES.findRow(name).filter(row -> row.get(0).equals(name)).map(CatalogueEntry::parse);
    }

    /** Returns the best-known clique value of {@code entry}, with the weights of its file if it has any. */
    public static Optional<KnownValue> findPublishedValue(CatalogueEntry entry) {
        return findValue(entry, "weight-file").or(() -> findValue(entry, "clique"));
    }

    /** Returns the best-known value for the exact graph, vertex numbering and weights of {@code reduction}. */
    public static Optional<KnownValue> findKnownValue(Reduction reduction) {
        Graph graph = reduction.getCoreProblem().graph();
        return identifyGraph(graph)
                .flatMap(entry -> selectValueColumn(entry, reduction.getCoreProblem())
                        .flatMap(column -> findValue(entry, column)))
                .or(() -> findIndependentSetValue(reduction))
                .map(known -> new KnownValue(
                        reduction.liftValue(known.value().longValueExact()), known.proven(), known.source()));
    }

    /**
     * Looks up {@code reduction} by its original graph. Some graphs have published values for independent sets or
     * co-k-plexes, and their complements are not in the catalogue.
     */
    private static Optional<KnownValue> findIndependentSetValue(Reduction reduction) {
        Problem problem = reduction.getOriginalProblem();
        return problem.kind() == ProblemKind.CLIQUE
                        || problem.kind() == ProblemKind.K_PLEX
                        || !problem.graph().weights().isUnit()
                ? Optional.empty()
                : identifyGraph(problem.graph())
                        .flatMap(entry ->
                                findValue(entry, problem.k() == 1 ? "independent-set" : "co-kplex-" + problem.k()));
    }

    public static Optional<CatalogueEntry> identifyGraph(Graph graph) {
        for (List<String> row :
                ENTRIES.findRowsContaining(Integer.toString(graph.vertexCount()), Long.toString(graph.edgeCount()))) {
            CatalogueEntry entry = CatalogueEntry.parse(row);
            if (entry.hasEdgesOf(graph)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> selectValueColumn(CatalogueEntry entry, Problem core) {
        Weights weights = core.graph().weights();
        if (weights.isUnit()) {
            return Optional.of(core.k() == 1 ? "clique" : "kplex-" + core.k());
        }
        if (core.k() > 1) {
            return Optional.empty();
        }
        String fingerprint = weights.fingerprint();
        if (fingerprint.equals(
                WeightScheme.createModularWeights(weights.size(), 200).fingerprint())) {
            return Optional.of("weight-mod200");
        }
        return fingerprint.equals(entry.weightFingerprint()) ? Optional.of("weight-file") : Optional.empty();
    }

    private static Optional<KnownValue> findValue(CatalogueEntry entry, String column) {
        return VALUES.findRow(entry.name(), column)
                .map(row ->
                        new KnownValue(new BigDecimal(row.get(2)), row.get(3).equals("optimal"), row.get(4)));
    }
}
