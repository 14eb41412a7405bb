package org.cliquebench.instance.generator;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.util.Numbers;

/** Generates the instances whose names encode their parameters. */
public final class GraphGenerators {
    private static final int MAX_DENSE_VERTICES = BitMatrix.MAX_VERTICES;

    private static final List<GeneratorFamily> FAMILIES = List.of(
            new GeneratorFamily(
                    "hamming(\\d+)-(\\d+)",
                    name -> DimacsGraphs.generateHammingGraph(
                            parseInteger(name, 1, "the word length", 1, 16),
                            parseInteger(name, 2, "the distance", 1, 16))),
            new GeneratorFamily("johnson(\\d+)-(\\d+)-(\\d+)", name -> {
                int length = parseInteger(name, 1, "the word length", 1, 62);
                return DimacsGraphs.generateJohnsonGraph(
                        length,
                        parseInteger(name, 2, "the weight", 1, length),
                        parseInteger(name, 3, "the distance", 1, length));
            }),
            new GeneratorFamily(
                    "keller(\\d+)",
                    name -> DimacsGraphs.generateKellerGraph(parseInteger(name, 1, "the dimension", 2, 8))),
            new GeneratorFamily("c-fat(\\d+)-(\\d+)", name -> {
                int vertices = parseInteger(name, 1, "the number of vertices", 3, MAX_DENSE_VERTICES);
                return DimacsGraphs.generateCFatGraph(
                        vertices, parseInteger(name, 2, "c", 1, (int) (vertices / StrictMath.log(vertices))));
            }),
            new GeneratorFamily("MANN_a(9|27|45|81)", name -> MannGraphs.of(Integer.parseInt(name.group(1)))),
            new GeneratorFamily("market-0\\.([1-9])", name -> MarketGraphs.of(Integer.parseInt(name.group(1)))),
            new GeneratorFamily("powerlaw-(\\d+)-(\\d+)-(\\d+)-(\\d+)", name -> {
                int vertices = parseInteger(name, 1, "the number of vertices", 1, GraphBuilder.MAX_VERTICES);
                return PowerLawGraphs.of(
                        vertices,
                        parseInteger(name, 2, "the number of edges", 0, 1_000_000_000),
                        parseInteger(name, 3, "the size of the clique", 0, vertices),
                        Numbers.parseSeed("the seed", name.group(4)));
            }),
            new GeneratorFamily("planted-(\\d+)-([\\d.]+)-(\\d+)-(\\d+)", name -> {
                int vertices = parseInteger(name, 1, "the number of vertices", 1, MAX_DENSE_VERTICES);
                return StructuredGraphs.generatePlantedCliqueGraph(
                        vertices,
                        parseProbability(name, 2),
                        parseInteger(name, 3, "the size of the clique", 0, vertices),
                        Numbers.parseSeed("the seed", name.group(4)));
            }),
            new GeneratorFamily(
                    "rb-(\\d+)-(\\d+)-(\\d+)",
                    name -> StructuredGraphs.generateModelRb(
                            parseInteger(name, 1, "the number of groups", 2, 256),
                            parseInteger(name, 2, "the size of a group", 2, 256),
                            Numbers.parseSeed("the seed", name.group(3)))),
            new GeneratorFamily(
                    "geometric-(\\d+)-(\\d+)-([\\d.]+)-(\\d+)",
                    name -> StructuredGraphs.generateGeometricGraph(
                            parseInteger(name, 1, "the number of vertices", 1, MAX_DENSE_VERTICES),
                            parseInteger(name, 2, "the number of dimensions", 1, 100),
                            Numbers.parseDecimal("the radius", name.group(3), 0, 10)
                                    .doubleValue(),
                            Numbers.parseSeed("the seed", name.group(4)))),
            new GeneratorFamily(
                    "roads-(\\d+)-(\\d+)",
                    name -> StructuredGraphs.generateRoadNetwork(
                            parseInteger(name, 1, "the number of vertices", 1, GraphBuilder.MAX_VERTICES),
                            Numbers.parseSeed("the seed", name.group(2)))),
            new GeneratorFamily(
                    "lattice-(\\d+)-(\\d+)",
                    name -> StructuredGraphs.generateLattice(
                            parseInteger(name, 1, "the side", 3, 10_000),
                            Numbers.parseSeed("the seed", name.group(2)))),
            new GeneratorFamily("communities-(\\d+)-(\\d+)-([\\d.]+)-([\\d.]+)-(\\d+)", name -> {
                int groups = parseInteger(name, 1, "the number of groups", 1, MAX_DENSE_VERTICES);
                return StructuredGraphs.generateCommunityGraph(
                        groups,
                        parseInteger(name, 2, "the size of a group", 1, MAX_DENSE_VERTICES / groups),
                        parseProbability(name, 3),
                        parseProbability(name, 4),
                        Numbers.parseSeed("the seed", name.group(5)));
            }),
            new GeneratorFamily(
                    "gnp-(\\d+)-([\\d.]+)-(\\d+)",
                    name -> generateRandomGraph(name, RandomGraphs::generateUniformGraph)),
            new GeneratorFamily(
                    "irregular-(\\d+)-([\\d.]+)-(\\d+)",
                    name -> generateRandomGraph(name, RandomGraphs::generateIrregularGraph)));

    private GraphGenerators() {}

    public static boolean canGenerate(String name) {
        return findGenerator(name).isPresent();
    }

    public static Optional<Graph> generateGraph(String name) {
        try {
            return findGenerator(name).map(Supplier::get);
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    private static Optional<Supplier<Graph>> findGenerator(String name) {
        for (GeneratorFamily family : FAMILIES) {
            Matcher parts = family.pattern().matcher(name);
            if (parts.matches()) {
                return Optional.of(() -> family.build().apply(parts));
            }
        }
        return CodeGraphs.findGenerator(name);
    }

    private static Graph generateRandomGraph(MatchResult name, Function<RandomGraphs, Graph> model) {
        return model.apply(new RandomGraphs(
                parseInteger(name, 1, "the number of vertices", 0, MAX_DENSE_VERTICES),
                parseProbability(name, 2),
                Numbers.parseSeed("the seed", name.group(3))));
    }

    private static double parseProbability(MatchResult name, int group) {
        return Numbers.parseDecimal("the edge probability", name.group(group), 0, 1)
                .doubleValue();
    }

    private static int parseInteger(MatchResult name, int group, String description, int min, int max) {
        return (int) Numbers.parseInteger(description, name.group(group), min, max);
    }

    private record GeneratorFamily(Pattern pattern, Function<MatchResult, Graph> build) {
        GeneratorFamily(String pattern, Function<MatchResult, Graph> build) {
            this(Pattern.compile(pattern), build);
        }
    }
}
