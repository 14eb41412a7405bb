package org.cliquebench.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.output.WriterOutputStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.format.FormatDetector;
import org.cliquebench.graph.io.format.FormatDispatcher;
import org.cliquebench.graph.io.format.WeightFile;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParseSummary;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.io.FileNames;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.OutputFile;
import org.cliquebench.io.TextDecoding;
import org.cliquebench.util.Diagnostics;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * Reads and writes graph files. The input format is detected from the content, and the output format from the
 * extension.
 */
public final class GraphFiles {
    /** Parses the graph in {@code source}. */
    private interface GraphParser {
        NamedGraph parse(ParseContext source) throws IOException;
    }

    private GraphFiles() {}

    public static Graph readGraph(Path file, Diagnostics diagnostics) {
        return readGraph(file, ReadOptions.NONE, diagnostics).graph();
    }

    /** Reads {@code file}, or standard input if {@code file} is "-". */
    public static NamedGraph readGraph(Path file, ReadOptions options, Diagnostics diagnostics) {
        return readGraph(file, entryFilter -> true, options, diagnostics);
    }

    /** Reads {@code file}, or its single archive entry whose name passes {@code entryFilter}. */
    public static NamedGraph readGraph(
            Path file, Predicate<String> entryFilter, ReadOptions options, Diagnostics diagnostics) {
        AtomicBoolean onlyEdges = new AtomicBoolean();
        NamedGraph graph = parseFile(file, entryFilter, options, diagnostics, source -> {
            GraphFormat format = options.format() != null
                    ? options.format()
                    : FormatDetector.detectFormat(source.sample(), GraphFormat.of(file), options);
            onlyEdges.set(format.listsOnlyEdges());
            NamedGraph read = readGraph(format, source);
            if (options.format() == null
                    && format.resemblesEdgeTable()
                    && !GraphFormat.of(file).equals(Optional.of(format))) {
                source.reportChoices(
                        findFirstEdge(read),
                        List.of("the format is taken to be " + format
                                + " (--columns 1,2 reads it as a table of edges)"));
            }
            return read;
        });
        return withWeightFile(graph, onlyEdges.get(), options, diagnostics);
    }

    private static NamedGraph readGraph(GraphFormat format, ParseContext source) throws IOException {
        ReadOptions options = source.options();
        if (!format.isEdgeTable()
                && (options.columns() != null
                        || options.missing() != null
                        || (options.header() != null && format != GraphFormat.MATRIX))) {
            throw new InputException(
                    "--columns, --header and --missing are for a table of edges, and this is " + format);
        }
        NamedGraph read = FormatDispatcher.readGraph(format, source);
        if (options.minEdgeWeight() != null && !source.summary().hasEdgeWeights) {
            throw new InputException("--min-edge-weight: its edges have no weights"
                    + (format.isEdgeTable() ? "; if a column holds them, name it third in --columns" : ""));
        }
        return new NamedGraph(
                read.graph(), read.names(), Optional.of(source.summary().toLayout(format)));
    }

    private static List<Object> findFirstEdge(NamedGraph read) {
        return IntStream.range(0, read.graph().vertexCount())
                .filter(vertex -> read.graph().degree(vertex) > 0)
                .mapToObj(vertex -> List.of(
                        read.names().getName(vertex + 1),
                        read.names().getName(read.graph().neighbours(vertex)[0] + 1)))
                .findFirst()
                .orElse(List.of());
    }

    /**
     * Applies the vertex weight file of {@code options}. If {@code allowsNewVertices}, it may add isolated vertices.
     */
    public static NamedGraph withWeightFile(
            NamedGraph graph, boolean allowsNewVertices, ReadOptions options, Diagnostics diagnostics) {
        if (options.vertexWeights() == null) {
            return graph;
        }
        NamedGraph weighted = parseFile(
                options.vertexWeights(),
                any -> true,
                options.toWeightFileOptions(),
                diagnostics,
                source -> WeightFile.applyWeights(graph, allowsNewVertices, source));
        return new NamedGraph(weighted.graph(), weighted.names(), graph.layout());
    }

    /** Writes {@code graph} as DIMACS: binary if {@code file} ends in .b, compressed if .gz, .bz2 or .xz follows. */
    public static void writeGraph(Graph graph, Path file) {
        writeGraph(graph, List.of(), file);
    }

    public static void writeGraph(Graph graph, List<String> comments, Path file) {
        GraphFormat format =
                GraphFormat.of(file).filter(GraphFormat.DIMACS_BINARY::equals).orElse(GraphFormat.DIMACS);
        writeGraph(new NamedGraph(graph), format, comments, file);
    }

    public static void writeGraph(NamedGraph graph, GraphFormat format, List<String> comments, Path file) {
        format.requireWritableFormat();
        OutputFile.writeFile(file, out -> {
            try (OutputStream compressed = openCompressedStream(out, file)) {
                FormatDispatcher.writeGraph(format, graph, comments, compressed);
            }
        });
    }

    public static void writeText(NamedGraph graph, GraphFormat format, List<String> comments, Writer out)
            throws IOException {
        if (format == GraphFormat.DIMACS_BINARY) {
            throw new InputException(format + " needs a file to write to");
        }
        FormatDispatcher.writeGraph(
                format,
                graph,
                comments,
                WriterOutputStream.builder().setWriter(out).setCharset(UTF_8).get());
    }

    /** Returns the name of {@code file} without its graph extensions, such as C125.9 for C125.9.clq.b. */
    public static String getBaseName(Path file) {
        String name = FileNames.removeSuffix(GraphFormat.removeCompressionSuffix(file), List.of(".b"));
        List<String> extensions = GraphFormat.listExtensions();
        extensions.add(".txt");
        return FileNames.removeSuffix(name, extensions);
    }

    public static boolean hasGraphExtension(Path file) {
        return !getBaseName(file).equals(String.valueOf(file.getFileName()));
    }

    private static NamedGraph parseFile(
            Path file,
            Predicate<String> entryFilter,
            ReadOptions options,
            Diagnostics diagnostics,
            GraphParser parser) {
        String sourceName = file.equals(InputFile.STANDARD_INPUT) ? "standard input" : file.toString();
        Diagnostics fileDiagnostics = warning -> diagnostics.warn(sourceName + ": " + warning);
        try (BufferedInputStream bytes = InputFile.openBytes(file, entryFilter)) {
            BufferedInputStream in = bytes;
            FileSample sample = new FileSample(bytes);
            // DIMACS has no names to decode, and may be binary.
            if (!FormatDetector.isDimacs(sample)) {
                in = new TextDecoding(options.encoding(), FormatDetector.findDeclaredEncoding(sample))
                        .toUtf8(bytes, fileDiagnostics);
                sample = new FileSample(in);
            }
            // A parser may stop early or close the stream, but a bad checksum or a second entry is detected only at its
            // end.
            NamedGraph graph = parser.parse(
                    new ParseContext(InputFile.preventClose(in), sample, options, fileDiagnostics, new ParseSummary()));
            in.transferTo(OutputStream.nullOutputStream());
            return graph;
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        } catch (InputException e) {
            throw e.at(sourceName);
        }
    }

    private static OutputStream openCompressedStream(OutputStream out, Path file) throws IOException {
        return switch (FilenameUtils.getExtension(file.toString()).toLowerCase(Locale.ROOT)) {
            case "gz" -> new GZIPOutputStream(out);
            case "bz2" -> new BZip2CompressorOutputStream(out);
            case "xz" -> new XZOutputStream(out, new LZMA2Options());
            case "zip" -> {
                ZipOutputStream zip = new ZipOutputStream(out);
                zip.putNextEntry(new ZipEntry(FilenameUtils.getBaseName(file.toString())));
                yield zip;
            }
            default -> out;
        };
    }
}
