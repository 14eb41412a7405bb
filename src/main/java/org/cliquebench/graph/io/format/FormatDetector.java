package org.cliquebench.graph.io.format;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.graph.io.table.ColumnNames;
import org.cliquebench.graph.io.table.MatrixLayout;
import org.cliquebench.graph.io.table.TablePrefix;
import org.cliquebench.graph.io.table.TableRows;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.TableRow;
import org.jspecify.annotations.Nullable;

/** Detects a file's format from its prefix. The extension is used only if the content is ambiguous. */
public final class FormatDetector {
    private static final Pattern DIMACS_BODY = Pattern.compile("(?i)\\s*(c(\\s|$)|p\\s|[env][\\s;]+\\d+[\\s;]+\\S)");
    private static final Pattern DIMACS_EDGE = Pattern.compile("(?i)\\s*e\\s+\\d+\\s+\\d");
    private static final Pattern GEXF = Pattern.compile("(?i)<(\\w+:)?gexf[\\s>]");
    private static final Pattern GRAPHML = Pattern.compile("(?i)<(\\w+:)?graphml[\\s>]");

    private FormatDetector() {}

    /** Returns whether {@code sample} starts an ASCII or binary DIMACS file. */
    public static boolean isDimacs(FileSample sample) {
        return BinaryDimacsFormat.matchesSample(sample) || sample.findFirstLine(AsciiDimacsFormat.HEADER) > 0;
    }

    /** Returns the code page that an XML declaration in {@code sample} names, or null. */
    public static @Nullable Charset findDeclaredEncoding(FileSample sample) {
        return sample.text.contains("<?") ? XmlGraphReader.findDeclaredEncoding(sample.text) : null;
    }

    public static GraphFormat detectFormat(
            FileSample sample, Optional<GraphFormat> extensionFormat, ReadOptions options) throws IOException {
        if (BinaryDimacsFormat.matchesSample(sample)) {
            return GraphFormat.DIMACS_BINARY;
        }
        if (sample.findFirstLine(AsciiDimacsFormat.HEADER) > 0) {
            return GraphFormat.DIMACS;
        }
        if (sample.text.indexOf('<') >= 0 && GRAPHML.matcher(sample.text).find()) {
            return GraphFormat.GRAPHML;
        }
        if (sample.text.indexOf('<') >= 0 && GEXF.matcher(sample.text).find()) {
            return GraphFormat.GEXF;
        }
        UnsupportedFormats.rejectUnsupportedFormat(sample, options.columns() != null);
        if (sample.findFirstLine(MatrixMarketFormat.BANNER) > 0) {
            return GraphFormat.MATRIX_MARKET;
        }
        if (sample.findFirstLine(Pajek.START) > 0) {
            return GraphFormat.PAJEK;
        }
        if (GmlFormat.findGraphOffset(sample) >= 0) {
            return GraphFormat.GML;
        }
        if (isDimacsWithoutHeader(sample, extensionFormat)) {
            return GraphFormat.DIMACS;
        }
        if (Graph6Format.findFirstGraphLine(sample) > 0
                || (extensionFormat.equals(Optional.of(GraphFormat.GRAPH6))
                        && sample.listDataLines().size() <= 1)) {
            return GraphFormat.GRAPH6;
        }
        if (EdgeListHeader.of(sample).isPresent()) {
            return GraphFormat.EDGE_LIST;
        }
        TableRows table = TableRows.of(sample);
        GraphFormat edgeTableFormat = table.delimiter
                .map(mark -> mark == '\t' ? GraphFormat.TSV : GraphFormat.CSV)
                .orElse(GraphFormat.EDGE_LIST);
        if (options.columns() != null || options.missing() != null) {
            return edgeTableFormat;
        }
        Optional<GraphFormat> zeroBased = ZeroBasedLists.detectFormat(
                        sample, extensionFormat.equals(Optional.of(GraphFormat.LAD)))
                .filter(_ ->
                        options.header() == null && !extensionFormat.equals(Optional.of(GraphFormat.ADJACENCY_LIST)));
        if (zeroBased.isPresent()) {
            return zeroBased.get();
        }
        if (!extensionFormat.equals(Optional.of(GraphFormat.METIS))
                && MatrixLayout.detectLayout(table, options).isPresent()) {
            return GraphFormat.MATRIX;
        }
        boolean hasHeader = options.header() != null
                || table.sample.stream()
                        .limit(1)
                        .anyMatch(row -> ColumnNames.hasEndpointNames(row)
                                && !extensionFormat.equals(Optional.of(GraphFormat.SIF)));
        return hasHeader
                ? edgeTableFormat
                : detectListFormat(sample, table, extensionFormat, options)
                        .or(() -> detectNumericFormat(sample, extensionFormat))
                        .orElse(edgeTableFormat);
    }

    private static Optional<GraphFormat> detectListFormat(
            FileSample sample, TableRows table, Optional<GraphFormat> extensionFormat, ReadOptions options)
            throws IOException {
        TableRows whitespaceRows = table.delimiter.isEmpty() ? table : new TableRows(sample, Optional.empty());
        if (AdjacencyLists.isMultiline(whitespaceRows)) {
            return Optional.of(GraphFormat.MULTILINE_ADJACENCY_LIST);
        }
        if (extensionFormat.equals(Optional.of(GraphFormat.LGL))
                || (table.delimiter.isEmpty() && AdjacencyLists.isLgl(table))) {
            return Optional.of(GraphFormat.LGL);
        }
        TablePrefix top = TablePrefix.of(table, options);
        // Neither SIF nor an adjacency list has a header.
        List<TableRow> rows = top.hasHeader() ? List.of() : top.data();
        if (extensionFormat.equals(Optional.of(GraphFormat.SIF)) || AdjacencyLists.isSif(table, rows)) {
            return Optional.of(GraphFormat.SIF);
        }
        List<List<String>> numbers = listNumericRows(sample);
        boolean metis = extensionFormat.equals(Optional.of(GraphFormat.METIS))
                || (!numbers.isEmpty()
                        && (sample.complete
                                ? MetisFormat.matchesRows(numbers, true)
                                : MetisFormat.isConsistentPrefix(numbers)));
        boolean matchesExtension = extensionFormat.equals(Optional.of(GraphFormat.ADJACENCY_LIST));
        return Optional.of(GraphFormat.ADJACENCY_LIST)
                .filter(format -> (matchesExtension || !metis)
                        && AdjacencyLists.isAdjacencyList(
                                table, matchesExtension ? table.sample : rows, sample, matchesExtension));
    }

    /** Detects DIMACS with no p line, so that it is rejected, and not read as edges from a vertex named e. */
    private static boolean isDimacsWithoutHeader(FileSample sample, Optional<GraphFormat> extensionFormat) {

        List<String> lines = sample.listDataLines();
        long dimacsLineCount = lines.stream()
                .filter(line -> DIMACS_BODY.matcher(line).lookingAt())
                .count();
        boolean matchesExtension = extensionFormat.equals(Optional.of(GraphFormat.DIMACS));
        return dimacsLineCount > 0
                && 2 * dimacsLineCount >= lines.size()
                && (matchesExtension || !sample.complete || sample.findFirstLine(DIMACS_EDGE) > 0);
    }

    /** Distinguishes the purely numeric formats: METIS, edge lists, and Matrix Market without its banner. */
    private static Optional<GraphFormat> detectNumericFormat(FileSample sample, Optional<GraphFormat> extensionFormat) {
        List<List<String>> rows = listNumericRows(sample);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Set<Integer> widths =
                rows.stream().map(List::size).filter(width -> width > 0).collect(toSet());
        boolean listLike = widths.size() == 1 || Set.of(2, 3).containsAll(widths);
        boolean matchesExtension = extensionFormat.equals(Optional.of(GraphFormat.METIS));
        boolean table = extensionFormat
                .filter(format -> format == GraphFormat.CSV || format == GraphFormat.TSV)
                .isPresent();
        if (!listLike) {
            return Optional.of(GraphFormat.METIS).filter(format -> !table);
        }
        boolean uniform = widths.size() == 1;
        if ((matchesExtension || !uniform)
                ? MetisFormat.isConsistentPrefix(rows)
                : MetisFormat.matchesRows(rows, sample.complete)) {
            if (!uniform || matchesExtension || rows.stream().anyMatch(List::isEmpty)) {
                return Optional.of(GraphFormat.METIS);
            }
            if (extensionFormat.filter(GraphFormat::isEdgeTable).isEmpty()) {
                throw new InputException(
                        "this reads both as METIS and as an edge list; give --format metis or --format edgelist");
            }
        }
        List<String> top = rows.get(0);
        return Optional.of(GraphFormat.MATRIX_MARKET)
                .filter(format -> top.size() == 3 && top.get(0).equals(top.get(1)))
                .filter(format -> extensionFormat.equals(Optional.of(format))
                        || (!uniform && rows.stream().skip(1).allMatch(row -> row.size() < 3)));
    }

    /**
     * Returns the rows of {@code sample} from the first numeric row on, including blank rows, or an empty list if any
     * is not numeric.
     */
    private static List<List<String>> listNumericRows(FileSample sample) {
        int first = sample.findFirstNumericLine();
        List<List<String>> rows = sample.lines.stream()
                .skip(Math.max(0, first - 1))
                .filter(line -> !FileSample.isComment(line))
                .map(FileSample::splitFields)
                .toList();
        return first > 0
                        && rows.get(0).size() > 1
                        && rows.stream().allMatch(row -> row.isEmpty() || FileSample.isNumeric(row))
                ? rows
                : List.of();
    }
}
