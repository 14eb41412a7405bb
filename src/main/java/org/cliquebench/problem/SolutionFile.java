package org.cliquebench.problem;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.TextDecoding;
import org.cliquebench.util.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * A parsed solution file: the output of {@code solve}, a line of {@code cliques}, a stored run, a DIMACS solution file,
 * a vertex list, or an indicator vector.
 *
 * @param vertices 1-based vertex numbers
 * @param unknownToken the first token that names no vertex
 * @param settings the value, problem, weights and complement that the file declares
 */
public record SolutionFile(List<Integer> vertices, Optional<String> unknownToken, Map<String, String> settings) {
    /**
     * Reads {@code file}. {@code encoding} is the graph's --encoding, and applies unless the file is in a Unicode
     * encoding.
     */
    public static SolutionFile readSolution(
            Path file, @Nullable Charset encoding, VertexFinder graph, Diagnostics diagnostics) {
        String content = InputFile.decodeText(file, new TextDecoding(null, encoding), diagnostics);
        try {
            return parse(content, graph, warning -> diagnostics.warn(file + ": " + warning));
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    public Optional<String> getSetting(String name) {
        return Optional.ofNullable(settings.get(name));
    }

    private static SolutionFile parse(String content, VertexFinder graph, Diagnostics diagnostics) {
        SolutionTokenizer text = new SolutionTokenizer(content, graph, diagnostics);
        List<String> tokens = text.listTokens();
        Optional<List<Integer>> indicatedVertices =
                text.mayBeIndicatorVector() ? graph.resolveIndicatorVector(tokens, diagnostics) : Optional.empty();
        if (indicatedVertices.isPresent()) {
            return new SolutionFile(indicatedVertices.get(), Optional.empty(), text.settings);
        }
        text.requireWellFormedTokens();
        List<Integer> vertices = graph.resolveVertexList(tokens, diagnostics);
        int unknownToken = vertices.indexOf(VertexFinder.NONE);
        return new SolutionFile(
                vertices, unknownToken < 0 ? Optional.empty() : Optional.of(tokens.get(unknownToken)), text.settings);
    }
}
