package org.cliquebench.paper.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlNode;
import org.cliquebench.paper.file.ClaimOutcome;
import org.cliquebench.paper.file.Headline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadlineEvaluatorTest {
    /** {@code marks} encodes each row as its verdict's mark, followed by * if it is borderline. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "= t n||holds",
                "= t n|inconclusive|unsettled",
                "= ?||partly holds",
                "= !||partly holds",
                "= ! ?|needsAll|fails",
                "- ?||fails",
                "+||fails",
                "+|orBetter|holds",
                "? ?||unsettled",
                "n n||cannot be tested",
                "-|aside|cannot be tested",
                "= s||unsettled",
                "- s||unsettled",
                "= ?|sample|unsettled",
                "! ?|sample|unsettled",
                "! ?|sample needsAll|fails",
                "=*||unsettled",
                "-* -||fails",
                "= =* ?||partly holds"
            })
    void computeVerdictReturnsExpectedOutcomeForEachRowCombination(String marks, String options, String verdict) {
        List<VerdictRow> rows = Stream.of(marks.split(" "))
                .map(HeadlineEvaluatorTest::createRow)
                .toList();
        assertThat(judgeHeadline(rows, String.valueOf(options)).verdict()).hasToString(verdict);
    }

    @Test
    void computeVerdictIsUnsettledWhenSeedsDisagree() {
        VerdictRow disputedRow = createRow("=")
                .withAgreements(
                        VerdictAgreement.UNREPLICATED,
                        VerdictAgreement.of(
                                ReproductionVerdict.REPRODUCED,
                                Map.of("seed 2", ReproductionVerdict.WORSE, "seed 3", ReproductionVerdict.WORSE)));
        HeadlineVerdict singleRowVerdict = judgeHeadline(List.of(disputedRow), "");
        assertThat(singleRowVerdict.verdict()).isEqualTo(ClaimOutcome.UNSETTLED);
        assertThat(singleRowVerdict.because()).endsWith("Of 3 seeds, it holds on 1 and fails on 2.");
        assertThat(judgeHeadline(List.of(disputedRow, createRow("="), createRow("-")), "")
                        .verdict())
                .isEqualTo(ClaimOutcome.PARTLY_HOLDS);
    }

    @Test
    void computeVerdictAcceptsBorderlineRowWhenSeedsAgree() {
        VerdictRow row = createRow("=*")
                .withAgreements(
                        VerdictAgreement.UNREPLICATED,
                        VerdictAgreement.of(
                                ReproductionVerdict.REPRODUCED, Map.of("seed 2", ReproductionVerdict.REPRODUCED)));
        assertThat(judgeHeadline(List.of(row), "").verdict()).isEqualTo(ClaimOutcome.HOLDS);
    }

    @Test
    void computeVerdictKeepsOutcomeWhenInterpretationDisagrees() {
        VerdictRow row = createRow("=")
                .withAgreements(
                        VerdictAgreement.of(
                                ReproductionVerdict.REPRODUCED,
                                Map.of("a=1", ReproductionVerdict.WORSE, "a=2", ReproductionVerdict.REPRODUCED)),
                        VerdictAgreement.UNREPLICATED);
        HeadlineVerdict headline = judgeHeadline(List.of(row), "");
        assertThat(headline.verdict()).isEqualTo(ClaimOutcome.HOLDS);
        assertThat(headline.because()).endsWith("It fails under the reading a=1.");
    }

    private static VerdictRow createRow(String marks) {
        ReproductionVerdict standing = Stream.of(ReproductionVerdict.values())
                .filter(candidate -> marks.startsWith(candidate.mark))
                .findFirst()
                .orElseThrow();
        JudgedValue judgement = new JudgedValue(1, null, standing, "why", marks.endsWith("*"));
        return VerdictRow.of("mine", "T", "graph", "best", 1, judgement, List.of(), Map.of());
    }

    private static HeadlineVerdict judgeHeadline(List<VerdictRow> rows, String options) {
        String yaml = "{claim: It works, %s restsOn: {table: T, orBetter: %b, needsAll: %b, aside: %b}}"
                .formatted(
                        options.contains("inconclusive") ? "inconclusive: The baseline is assumed.," : "",
                        options.contains("orBetter"),
                        options.contains("needsAll"),
                        options.contains("aside"));
        return new HeadlineEvaluator(
                        YamlBinder.bind(YamlNode.parse("paper.yaml", yaml), Headline.class),
                        rows,
                        options.contains("sample"))
                .computeVerdict("mine");
    }
}
