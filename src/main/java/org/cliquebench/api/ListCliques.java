package org.cliquebench.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cliquebench.problem.Solution;
import org.cliquebench.solver.listing.CliqueEnumeration;
import org.cliquebench.solver.listing.CliqueQuery;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A clique enumeration, like {@code cliquebench cliques}. For example, {@code
 * ListCliques.maximal(network).top(10).forEach(System.out::println)} prints the ten heaviest maximal cliques.
 *
 * @param <V> the type of the vertices
 */
public final class ListCliques<V> {
    private final Network<V> network;
    private final boolean maximal;
    private @Nullable BigDecimal minWeight;
    private @Nullable Integer top;
    private @Nullable Long limit;
    private @Nullable Duration timeLimit;

    private ListCliques(Network<V> network, boolean maximal) {
        this.network = network;
        this.maximal = maximal;
    }

    /** Lists all maximum weight cliques of {@code network}. */
    public static <V> ListCliques<V> heaviest(Network<V> network) {
        return new ListCliques<>(network, false);
    }

    /** Lists all maximal cliques of {@code network}. */
    public static <V> ListCliques<V> maximal(Network<V> network) {
        return new ListCliques<>(network, true);
    }

    /** Selects the maximal cliques with a weight of at least {@code weight}. */
    public ListCliques<V> minWeight(Number weight) {
        minWeight = Numbers.parseReal("minWeight", weight.toString());
        return this;
    }

    /** Selects the {@code count} heaviest maximal cliques, by descending weight. */
    public ListCliques<V> top(int count) {
        top = (int) Numbers.parseInteger("top", String.valueOf(count), 1, CliqueQuery.MAX_TOP);
        return this;
    }

    /** Stops after {@code count} cliques. */
    public ListCliques<V> limit(long count) {
        limit = Numbers.parseInteger("limit", String.valueOf(count), 1, Long.MAX_VALUE);
        return this;
    }

    public ListCliques<V> timeLimit(Duration duration) {
        timeLimit = Solve.validateTimeLimit(duration);
        return this;
    }

    /** Passes each clique to {@code action} as it is found, without storing it. */
    public Tally forEach(Consumer<? super Clique<V>> action) {
        return enumerateCliques(clique -> {
            action.accept(new Clique<>(
                    clique.vertices().stream().map(network.vertices::apply).toList(), clique.value()));
            return true;
        });
    }

    public Tally count() {
        return enumerateCliques(null);
    }

    private Tally enumerateCliques(@Nullable Predicate<Solution> consumer) {
        CliqueEnumeration enumeration = new CliqueEnumeration(
                network.instance.graph(), new CliqueQuery(maximal, minWeight, top, limit, timeLimit), consumer);
        return new Tally(
                enumeration.getCount(), enumeration.getTruncationReason().isEmpty());
    }
}
