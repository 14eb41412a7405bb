package org.cliquebench.graph.io;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A random edge table: two vertex columns among scores, dates, ages and departments. */
final class RandomEdgeTable {
    private static final List<String> PERSON_NAMES =
            List.of("Ann", "Bob", "Cy", "Dee", "Eve", "Flo", "Gus", "Hal", "Ivy");
    private static final List<String> DEPARTMENTS = List.of("HR", "IT", "Sales", "Legal", "Ops", "Lab", "Press");
    private static final List<String> VERTEX_COLUMN_NAMES = List.of(
            "source target",
            "from to",
            "gene1 gene2",
            "user_a user_b",
            "person friend",
            "home away",
            "caller callee",
            "mentor mentee");

    final List<List<String>> edges = new ArrayList<>();
    final String fileName;
    final String text;
    final boolean hasHeader;

    /** The 1-based numbers of the two vertex columns. */
    final List<Integer> vertexColumns;

    private final Random random;
    private final List<Column> columns = new ArrayList<>();

    private record Column(String columnName, List<String> cells) {}

    RandomEdgeTable(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        sampleEdges();
        String[] columnNames = selectRandomElement(VERTEX_COLUMN_NAMES).split(" ");
        addColumn(columnNames[0], row -> edges.get(row).get(0));
        addColumn(columnNames[1], row -> edges.get(row).get(1));
        List<Column> endpointColumns = List.copyOf(columns);
        List<Integer> kinds = new ArrayList<>(IntStream.range(0, 10).boxed().toList());
        Collections.shuffle(kinds, random);
        kinds.subList(0, random.nextInt(4)).forEach(this::addNonVertexColumns);
        switch (random.nextInt(3)) {
            case 0 -> Collections.shuffle(columns, random);
            case 1 -> Collections.rotate(columns, random.nextInt(columns.size() - 1));
            default -> {}
        }
        vertexColumns =
                endpointColumns.stream().map(end -> columns.indexOf(end) + 1).toList();
        hasHeader = random.nextInt(3) > 0;
        String delimiter = selectRandomElement(List.of(",", ",", ";", "\t", " "));
        fileName = seed + (delimiter.isBlank() ? ".txt" : ".csv");
        text = IntStream.range(hasHeader ? -1 : 0, edges.size())
                .mapToObj(row -> columns.stream()
                        .map(column -> row < 0 ? column.columnName : column.cells.get(row))
                        .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(joining(delimiter)))
                .collect(joining("\n", "", "\n"));
    }

    /** Fills {@link #edges}. One graph in 5 is bipartite, and one in 6 has a loop and a duplicate edge. */
    private void sampleEdges() {
        int size = selectRandomElement(List.of(5, 6, 8, 12, 20, 40, 150));
        boolean bipartite = random.nextInt(5) == 0;
        int naming = random.nextInt(5);
        List<List<String>> pairs = new ArrayList<>();
        for (int first = 0; first < size; first++) {
            for (int second = first + 1; second < size; second++) {
                pairs.add(List.of(
                        formatVertexName(naming, first), formatVertexName(naming, bipartite ? size + second : second)));
            }
        }
        Collections.shuffle(pairs, random);
        edges.addAll(pairs.subList(0, Math.min(pairs.size(), size - 1 + random.nextInt(3 * size))));
        if (random.nextInt(6) == 0) {
            String vertex = selectRandomElement(edges).get(0);
            edges.add(List.of(vertex, vertex));
            edges.add(selectRandomElement(edges));
            Collections.shuffle(edges, random);
        }
    }

    private static String formatVertexName(int naming, int vertex) {
        String person = PERSON_NAMES.get(vertex % PERSON_NAMES.size());
        String family = Integer.toString(370 + vertex / PERSON_NAMES.size(), 36).replaceAll("\\d", "$0x");
        return switch (naming) {
            case 0 -> String.valueOf(vertex + 1);
            case 1 -> String.valueOf(1000 + 7 * vertex);
            case 2 -> "P" + vertex;
            case 3 -> person + " " + family;
            default -> person + (vertex < PERSON_NAMES.size() ? "" : family);
        };
    }

    private void addNonVertexColumns(int kind) {
        List<String> departments = DEPARTMENTS.subList(0, 2 + random.nextInt(DEPARTMENTS.size() - 1));
        switch (kind) {
            case 0 -> addColumn(selectRandomElement(List.of("score", "goals", "n")), row -> random.nextInt(10));
            case 1 ->
                addColumn(
                        selectRandomElement(List.of("weight", "p", "share")), row -> random.nextInt(1, 1000) / 1000.0);
            case 2 -> addColumn("date", row -> LocalDate.of(2024, 1, 1).plusDays(random.nextInt(400)));
            case 3 -> addColumn("age", row -> random.nextInt(18, 70));
            case 4 -> addColumn("department", row -> selectRandomElement(departments));
            case 5 -> addColumn(selectRandomElement(List.of("id", "match")), row -> row + 1);
            case 6 ->
                List.of("score1", "score2").forEach(columnName -> addColumn(columnName, row -> random.nextInt(7)));
            case 7 ->
                List.of("age_a", "age_b").forEach(columnName -> addColumn(columnName, row -> random.nextInt(18, 70)));
            case 8 ->
                List.of("dept_a", "dept_b")
                        .forEach(columnName -> addColumn(columnName, row -> selectRandomElement(departments)));
            default -> {
                addColumn("start", row -> random.nextInt(8, 18));
                List<String> starts = columns.get(columns.size() - 1).cells;
                addColumn("end", row -> Integer.parseInt(starts.get(row)) + random.nextInt(1, 4));
            }
        }
    }

    private void addColumn(String columnName, IntFunction<Object> cell) {
        columns.add(new Column(
                columnName,
                IntStream.range(0, edges.size())
                        .mapToObj(row -> cell.apply(row).toString())
                        .toList()));
    }

    private <T> T selectRandomElement(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
