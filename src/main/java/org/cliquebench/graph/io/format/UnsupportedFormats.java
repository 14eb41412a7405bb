package org.cliquebench.graph.io.format;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.text.FileSample;

/** Rejects files in known unsupported formats by name, so that they are not misread as edge lists. */
final class UnsupportedFormats {
    private static final int PREFIX_LENGTH = 4096;

    /** Maps a pattern for the start of the text, after any comments, to the format's description. */
    private static final List<Map.Entry<String, String>> SIGNATURES = List.of(
            Map.entry("\\{\\s*\"|\\[\\s*[\\[{]", "JSON, which is not read; export GraphML or CSV"),
            Map.entry("<(\\?xml|!doctype|html|head|body|!--)", "a web page, or XML other than GraphML and GEXF"),
            Map.entry("version https://git-lfs", "a Git LFS pointer"),
            Map.entry(
                    "(?s:/\\*.*?\\*/\\s*)?(strict\\s+)?(di)?graph\\s*(\"[^\"]*\"|\\w+)?\\s*\\{\\s*[^\\s}']",
                    "Graphviz's DOT, which is not read; export GraphML or CSV"),
            Map.entry(
                    "dl[\\s,]+(n[rcm]?\\s*=|n \\d|format\\s*=)", "UCINET's DL, which is not read; export Pajek or CSV"),
            Map.entry("nodedef\\s*>", "GUESS's GDF, which is not read; export GEXF, GraphML or CSV"),
            Map.entry("LEDA\\.GRAPH", "LEDA's format, which is not read; export GraphML or CSV"),
            Map.entry("\\(tlp \"", "Tulip's TLP, which is not read; export GML or CSV"),
            Map.entry("\\*node (data|properties)", "NetDraw's VNA, which is not read; export Pajek or CSV"),
            Map.entry("Graph \\d+, order \\d+\\.", "a listing from nauty, which is not read; give its graph6 file"),
            Map.entry(
                    "\\([^()\\n]*,[^()\\n]*\\)[ \\t]+\\(",
                    "a list of edges whose names are tuples, which is not read; number the vertices, or export GraphML"),
            Map.entry(
                    "\\[?\\(['\"\\w][^()\\n]*,[^()\\n]*\\),?\\s",
                    "a list as Python prints it, which is not read; write it with write_edgelist"),
            Map.entry(
                    "(?:[^\\s:,;]+ ?:(?: [^\\s:]++)*+[ \\t]*\\n){2,}+.*\\n?$",
                    "an adjacency list with colons; remove them, and give --format adjlist"),
            Map.entry(
                    "(?:[^\\s,;|]+[,;|]\\d+\\n)++[^\\s,;|]+[,;|]\\{",
                    "a multiline adjacency list with a delimiter, which is not read; write it with spaces"),
            Map.entry(
                    "\\S+[ \\t]+(--|->|<->)[ \\t]+\\S+", "a list of edges with arrows; give --columns 1,3 to read it"));

    private UnsupportedFormats() {}

    /**
     * Throws if {@code sample} is empty, binary or in an unsupported format. {@code hasColumnsOption} skips the last
     * check.
     */
    static void rejectUnsupportedFormat(FileSample sample, boolean hasColumnsOption) {
        String start = sample.text.substring(0, Math.min(PREFIX_LENGTH, sample.text.length()));
        if (sample.text.isBlank()) {
            throw new InputException("not a graph: the file is empty");
        }
        if (start.chars().anyMatch(character -> character < ' ' && "\t\n\f\r\u001a\u001b".indexOf(character) < 0)) {
            throw new InputException(
                    "not a graph: it is binary, in an unknown format; for UTF-16 with no byte-order mark, give --encoding UTF-16LE or UTF-16BE");
        }
        String text = start.lines()
                .dropWhile(line -> line.isBlank() || FileSample.isComment(line))
                .collect(joining("\n", "", "\n"))
                .stripLeading();
        for (Map.Entry<String, String> kind : SIGNATURES) {
            if (!hasColumnsOption
                    && Pattern.compile(kind.getKey(), Pattern.CASE_INSENSITIVE)
                            .matcher(text)
                            .lookingAt()) {
                throw new InputException("not a graph: it is " + kind.getValue());
            }
        }
    }
}
