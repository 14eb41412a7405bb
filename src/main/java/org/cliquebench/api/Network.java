package org.cliquebench.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.Weights;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.Numbers;

/**
 * A graph whose vertices are the caller's own objects. It is immutable.
 *
 * <p>Invalid input throws an {@link InputException}. Warnings are logged to the {@link System.Logger} named
 * {@code cliquebench}.
 *
 * @param <V> the type of the vertices
 */
public final class Network<V> {
    static final Diagnostics DIAGNOSTICS =
            message -> System.getLogger("cliquebench").log(System.Logger.Level.WARNING, message);

    final GraphInstance instance;

    /** Maps a 1-based index to the caller's vertex. */
    final IntFunction<V> vertices;

    private Network(GraphInstance instance, IntFunction<V> vertices) {
        this.instance = instance;
        this.vertices = vertices;
    }

    /** Reads {@code file} in any supported format. The vertices are its vertex numbers or names, as strings. */
    public static Network<String> read(Path file) {
        NamedGraph namedGraph = GraphFiles.readGraph(file, ReadOptions.NONE, DIAGNOSTICS);
        return of(new GraphInstance(GraphFiles.getBaseName(file), file.toString(), namedGraph, ReadOptions.NONE));
    }

    /** Finds or generates the graph {@code name}, such as keller5 or gnp-200-0.5-1, as the command line does. */
    public static Network<String> named(String name) {
        return of(InstanceLibrary.createDefaultLibrary(List.of(), DIAGNOSTICS).loadInstance(name, Path.of("")));
    }

    /**
     * Creates a graph from {@code vertices} and {@code edges}. Self-loops, duplicate edges and edge directions are
     * dropped. For JGraphT, write {@code Network.of(g.vertexSet(), g.edgeSet(), g::getEdgeSource, g::getEdgeTarget)}.
     */
    public static <V, E> Network<V> of(
            Collection<V> vertices, Iterable<E> edges, Function<? super E, V> source, Function<? super E, V> target) {
        List<V> vertexList = List.copyOf(new LinkedHashSet<>(vertices));
        Map<V, Integer> index = new HashMap<>();
        vertexList.forEach(vertex -> index.put(vertex, index.size()));
        ToIntFunction<V> indexOf = vertex -> Optional.ofNullable(index.get(vertex))
                .orElseThrow(
                        () -> new InputException("an edge ends at " + vertex + ", which is not among the vertices"));
        GraphBuilder builder = new GraphBuilder(vertexList.size());
        edges.forEach(edge ->
                builder.addEdge(indexOf.applyAsInt(source.apply(edge)), indexOf.applyAsInt(target.apply(edge))));
        return new Network<>(
                new GraphInstance("graph", "graph", builder.build()), vertex -> vertexList.get(vertex - 1));
    }

    /**
     * Returns a copy whose vertex weights are given by {@code weight}. They are exact if their sum has at most 18
     * digits, including decimal places. Otherwise the search rounds them, and reports {@link Answer#possibleError}.
     */
    public Network<V> withWeights(Function<? super V, ? extends Number> weight) {
        List<BigDecimal> weights = IntStream.rangeClosed(1, vertexCount())
                .mapToObj(vertex -> Numbers.parseReal(
                        "the weight of " + vertices.apply(vertex),
                        weight.apply(vertices.apply(vertex)).toString()))
                .toList();
        return new Network<>(
                new GraphInstance(
                        instance.name(),
                        instance.source(),
                        instance.graph().withWeights(Weights.ofReals(weights.size(), weights::get))),
                vertices);
    }

    public int vertexCount() {
        return instance.graph().vertexCount();
    }

    public long edgeCount() {
        return instance.graph().edgeCount();
    }

    private static Network<String> of(GraphInstance instance) {
        return new Network<>(
                instance, vertex -> instance.names().getName(vertex).toString());
    }
}
