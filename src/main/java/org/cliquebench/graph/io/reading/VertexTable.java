package org.cliquebench.graph.io.reading;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** Assigns an index to each vertex name, in order of first occurrence. */
public final class VertexTable {
    /** The exclusive upper bound on the ids that are stored in {@link #indexById}. */
    private static final int MAX_DIRECT_ID = 1 << 24;

    private final Map<Object, Integer> indexByName = new HashMap<>();

    /** The name at each index: a Long or a String. */
    private final List<Object> names = new ArrayList<>();

    /** Maps an id to its index plus 1; 0 means absent. */
    private int[] indexById = new int[0];

    private boolean hasStringName;

    /** The final vertex order. It is ascending if all names are numbers, so that a 1-based file keeps its numbering. */
    static final class Numbering {
        final VertexNames names;
        private final int[] indices;
        private final int[] vertices;

        private Numbering(VertexNames names, int[] indices) {
            this.names = names;
            this.indices = indices;
            this.vertices = new int[indices.length];
            for (int vertex = 0; vertex < indices.length; vertex++) {
                vertices[indices[vertex]] = vertex;
            }
        }

        int getVertex(int index) {
            return vertices[index];
        }

        int getIndex(int vertex) {
            return indices[vertex];
        }
    }

    public int size() {
        return names.size();
    }

    public int getOrAddIndex(long id) {
        if (id >= MAX_DIRECT_ID) {
            return indexByName.computeIfAbsent(id, this::addName);
        }
        int slot = (int) id;
        if (slot >= indexById.length) {
            indexById = Arrays.copyOf(indexById, Math.min(MAX_DIRECT_ID, 2 * slot + 64));
        }
        if (indexById[slot] == 0) {
            indexById[slot] = addName(id) + 1;
        }
        return indexById[slot] - 1;
    }

    public int getOrAddIndex(String name) {
        OptionalLong id = FieldParser.parseInteger(name);
        if (id.isPresent()) {
            return getOrAddIndex(id.getAsLong());
        }
        hasStringName = true;
        return indexByName.computeIfAbsent(name, this::addName);
    }

    public boolean containsName(String name) {
        return indexByName.containsKey(name);
    }

    public Object getName(int index) {
        return names.get(index);
    }

    Numbering assignNumbers(Diagnostics diagnostics) {
        if (hasStringName) {
            List<String> texts = names.stream().map(Object::toString).toList();
            warnAboutSimilarNames(texts, diagnostics);
            return new Numbering(
                    VertexNames.ofStrings(texts), IntStream.range(0, size()).toArray());
        }
        long[] ids = names.stream().mapToLong(Long.class::cast).sorted().toArray();
        return new Numbering(
                VertexNames.ofNumbers(ids),
                Arrays.stream(ids).mapToInt(this::getOrAddIndex).toArray());
    }

    private int addName(Object name) {
        if (names.size() == GraphBuilder.MAX_VERTICES) {
            throw new InputException("a graph may have at most " + GraphBuilder.MAX_VERTICES + " vertices");
        }
        names.add(name);
        return names.size() - 1;
    }

    private static void warnAboutSimilarNames(List<String> texts, Diagnostics diagnostics) {
        Map<String, String> folded = new HashMap<>();
        for (String text : texts) {
            String similarName = folded.put(
                    Normalizer.normalize(text, Normalizer.Form.NFKC)
                            .toLowerCase(Locale.ROOT)
                            .replace(" ", "")
                            .replace(".", ""),
                    text);
            if (similarName != null) {
                diagnostics.warn("names that differ only in letter case, spaces or periods, such as "
                        + MessageFormatter.quoteInput(similarName) + " and " + MessageFormatter.quoteInput(text)
                        + ", are taken as different vertices");
                return;
            }
        }
    }
}
