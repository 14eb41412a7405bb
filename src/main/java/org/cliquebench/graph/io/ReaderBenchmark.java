package org.cliquebench.graph.io;

import java.util.List;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.MillisecondBenchmarkBase;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.util.Diagnostics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Times reading one sparse random graph, from a file in the page cache. */
public class ReaderBenchmark extends MillisecondBenchmarkBase {
    private static final int VERTICES = 5000;
    private static final int EDGES = 20_000;

    /** A temporary file with the graph in one format. */
    @State(Scope.Thread)
    public abstract static class GraphFileState {
        private TemporaryDirectory directory;

        abstract GraphFormat getFormat();

        @Setup
        public void writeFile() {
            Rng random = new Rng(1);
            GraphBuilder builder = new GraphBuilder(VERTICES);
            IntStream.range(0, EDGES)
                    .forEach(edge -> builder.addEdge(random.nextInt(VERTICES), random.nextInt(VERTICES)));
            directory = TemporaryDirectory.create();
            GraphFiles.writeGraph(new NamedGraph(builder.build()), getFormat(), List.of(), directory.resolve("graph"));
        }

        @TearDown
        public void deleteFile() {
            directory.close();
        }

        Graph readGraph() {
            return GraphFiles.readGraph(directory.resolve("graph"), Diagnostics.NONE);
        }
    }

    /** A file in a format that declares its vertex count. */
    public static class NumberedFileState extends GraphFileState {
        @Param({"dimacs", "dimacs-binary", "metis", "mtx", "graph6", "pajek"})
        public String format;

        @Override
        GraphFormat getFormat() {
            return GraphFormat.parse(format);
        }
    }

    /** A file in a format whose vertex names need a table look-up. */
    public static class NamedFileState extends GraphFileState {
        @Param({"edgelist", "csv", "graphml", "gml"})
        public String format;

        @Override
        GraphFormat getFormat() {
            return GraphFormat.parse(format);
        }
    }

    @Benchmark
    public Graph numbered(NumberedFileState file) {
        return file.readGraph();
    }

    @Benchmark
    public Graph named(NamedFileState file) {
        return file.readGraph();
    }
}
