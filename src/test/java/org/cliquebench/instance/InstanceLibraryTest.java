package org.cliquebench.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.io.OutputFile;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceLibraryTest {
    @TempDir
    private Path directory;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void loadInstanceAndExpandPatternFindFilesInSubdirectories() {
        GraphFiles.writeGraph(TestGraphs.of(3), directory.resolve("deep/er/mine.1.clq.b"));
        GraphFiles.writeGraph(TestGraphs.of(4), directory.resolve("deep/other.clq"));
        assertThat(createLibrary().loadInstance("mine.1", Path.of("")).graph().vertexCount())
                .isEqualTo(3);
        assertThat(createLibrary().expandPattern("keller?", directory))
                .containsExactly("keller4", "keller5", "keller6");
        assertThat(createLibrary().expandPattern("deep/*.clq", directory)).containsExactly("deep/other.clq");
    }

    @Test
    void loadInstanceWarnsWhenFileDiffersFromCatalogue() {
        GraphFiles.writeGraph(TestGraphs.of(3), directory.resolve("keller4.clq"));
        createLibrary().loadInstance("keller4", Path.of(""));
        assertThat(warnings).singleElement().asString().contains("differ from the catalogue's keller4");
    }

    @Test
    void loadInstanceRejectsAmbiguousName() {
        GraphFiles.writeGraph(TestGraphs.of(3), directory.resolve("mine.clq"));
        GraphFiles.writeGraph(TestGraphs.of(3, 1, 2), directory.resolve("mine.clq.b"));
        assertThatThrownBy(() -> createLibrary().loadInstance("mine", Path.of("")))
                .hasMessageContaining("which differ; give the path");
    }

    @Test
    void loadInstanceGivesCsvLowestPrecedence() {
        GraphFiles.writeGraph(TestGraphs.of(3), directory.resolve("market.clq"));
        for (String name : List.of("market", "keller4", "alone")) {
            OutputFile.writeFile(directory.resolve(name + ".csv"), "from,to\nAnn,Bo\n");
        }
        assertThat(List.of("market", "keller4", "alone"))
                .map(name ->
                        createLibrary().loadInstance(name, Path.of("")).graph().vertexCount())
                .containsExactly(3, 171, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "brock200_1,instances fetch brock200_1",
        "C2000.5,instances fetch C2000.5",
        "keler5,did you mean 'keller5'?",
        "keller55,from 2 to 8",
        "graphs/none.clq,no such file"
    })
    void loadInstanceSuggestsFixForMissingGraph(String name, String advice) {
        assertThatThrownBy(() -> createLibrary().loadInstance(name, directory))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    private InstanceLibrary createLibrary() {
        return new InstanceLibrary(List.of(directory), warnings::add);
    }
}
