package org.cliquebench.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cliquebench.io.Json;
import org.cliquebench.paper.file.ClaimOutcome;
import org.cliquebench.paper.file.Paper;
import org.cliquebench.paper.file.PublishedMeasure;
import org.cliquebench.paper.judge.HeadlineEvaluator;
import org.cliquebench.paper.judge.HeadlineVerdict;
import org.cliquebench.paper.judge.ReproductionVerdict;
import org.cliquebench.paper.judge.VerdictRow;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;

class CommittedVerdictsTest extends PaperFixture {
    private static final Path RESULTS = Path.of("results/reproduction");
    private static final Path BASIS = RESULTS.resolve("basis.json");

    @Test
    void committedHashesMatchCurrentVerdictInputs() throws IOException {
        Map<String, String> current =
                new TreeMap<>(Map.of("the rule", VerdictInputHasher.hashRuleOutput(judgeRuleCases())));
        for (Paper paper : Paper.loadPapers("all", Diagnostics.NONE)) {
            String name = paper.name();
            current.put(
                    name + ".yaml",
                    VerdictInputHasher.hashYaml(Files.readString(Path.of("experiments/papers", name + ".yaml"))));
            current.put(name + "'s optima", VerdictInputHasher.hashOptima(paper));
            VerdictInputHasher.hashSolverRuns(paper)
                    .forEach((solver, runs) -> current.put(name + "'s runs of " + solver, runs));
            current.put(
                    name + "/verdicts.json",
                    VerdictInputHasher.hashValue(Json.MAPPER.readTree(
                            RESULTS.resolve(name + "/verdicts.json").toFile())));
        }
        // .ci/renew-verdicts sets this property after it has regenerated the verdicts.
        if (Boolean.getBoolean("verdicts.renewed")) {
            Json.writeFile(BASIS, current);
        }
        Map<String, String> committed =
                Files.exists(BASIS) ? Json.MAPPER.readValue(BASIS.toFile(), new TypeReference<>() {}) : Map.of();
        List<String> changed = Stream.concat(current.keySet().stream(), committed.keySet().stream())
                .distinct()
                .filter(part -> !current.getOrDefault(part, "").equals(committed.get(part)))
                .toList();
        assertThat(changed)
                .withFailMessage(
                        "The verdicts in %s are stale, after a change to %s. Run .ci/renew-verdicts, and commit what it stages.",
                        RESULTS, String.join(", ", changed))
                .isEmpty();
    }

    @Test
    void computeVerdictReturnsCommittedHeadlinesForCommittedRows() {
        for (Paper paper : Paper.loadPapers("all", _ -> {})) {
            JsonNode verdicts = Json.MAPPER.readTree(RESULTS.resolve(paper.name(), "verdicts.json"));
            List<VerdictRow> rows = List.of(Json.MAPPER.treeToValue(verdicts.get("rows"), VerdictRow[].class));

            assertThat(paper.headlines())
                    .map(headline -> new HeadlineEvaluator(headline, rows, false).computeVerdict(paper.name()))
                    .containsExactly(Json.MAPPER.treeToValue(verdicts.get("headlines"), HeadlineVerdict[].class));
        }
    }

    @Test
    void hashYamlIgnoresCommentsButNotValues() {
        assertThat(VerdictInputHasher.hashYaml("runs: 10 # why\n"))
                .isEqualTo(VerdictInputHasher.hashYaml("{runs: 10}"))
                .isNotEqualTo(VerdictInputHasher.hashYaml("runs: 11"));
    }

    /** Returns the verdicts.json of the full and the quick protocol of rule-cases.yaml, and checks their coverage. */
    private List<JsonNode> judgeRuleCases() throws IOException {
        String paper = Files.readString(Path.of("src/test/resources/papers/rule-cases.yaml"));
        List<JsonNode> verdictFiles = new ArrayList<>();
        for (String options : List.of("--seed 1,2", "--quick --readings")) {
            runReproduce(paper, (Object[]) options.split(" "));
            verdictFiles.add(Json.MAPPER.readTree(directory.resolve("out/verdicts.json")));
        }
        JsonNode combined = Json.MAPPER.valueToTree(verdictFiles);
        assertThat(combined.findValuesAsString("measure")).containsAll(toStrings(PublishedMeasure.values()));
        assertThat(combined.findValuesAsString("standing")).containsAll(toStrings(ReproductionVerdict.values()));
        assertThat(combined.findValuesAsString("verdict")).containsAll(toStrings(ClaimOutcome.values()));
        return verdictFiles;
    }

    private static List<String> toStrings(Object[] constants) {
        return Stream.of(constants).map(Object::toString).toList();
    }
}
