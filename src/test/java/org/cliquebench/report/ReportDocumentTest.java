package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.cliquebench.report.table.Table;
import org.junit.jupiter.api.Test;

class ReportDocumentTest {
    @Test
    void toMarkdownKeepsBlockOrderAndOmitsLinks() {
        ReportDocument document = new ReportDocument()
                .addTitle("Title")
                .addEmphasizedList(List.of("One.", "Two."))
                .addTableOfContents(new ReportDocument.Link("../index.html", "All"))
                .addSection("first", "First")
                .addEmphasizedParagraph("Passed")
                .addList(List.of())
                .addTable(new Table().addTextColumn("No rows"))
                .addCollapsibleTable("rows", "Rows", createTable("a"), false);

        assertThat(document.toMarkdown()).isEqualTo("""
                # Title

                - One.
                - Two.

                ## First

                **Passed**

                ### Rows

                | a |
                | --- |
                | a |

                a
                """);
    }

    @Test
    void addTableOfContentsListsSectionsAddedLater() {
        assertThat(new ReportDocument()
                        .addTableOfContents()
                        .addSection("s1", "Table 1", "Table 1: Sizes")
                        .toHtmlPage("name"))
                .containsSubsequence("<nav><a href=\"#s1\">Table 1</a>", "<h2 id=\"s1\">Table 1: Sizes</h2>");
    }

    @Test
    void toHtmlAndToMarkdownEscapeEveryString() {
        String text = "<i>\"${body}";
        ReportDocument.Link link = new ReportDocument.Link(text, text);
        ReportDocument document = new ReportDocument()
                .addTitle(text)
                .addTableOfContents(link)
                .addSection(text, text)
                .addSection(link, "twin.md")
                .addVerdictItems(List.of(new ReportDocument.VerdictItem(link.text(), link.text(), link.text())))
                .addParagraph(text)
                .addLinkSentence(text, List.of(link))
                .addEmphasizedParagraph(text)
                .addEmphasizedList(List.of(text))
                .addList(List.of(text))
                .addTable(createTable(text))
                .addCollapsibleTable(text, text, createTable(text), true);

        assertThat(document.toHtmlPage(text))
                .doesNotContain("<i>", "\"${body}")
                .contains("<title>&lt;i&gt;&quot;${body}");
        assertThat(document.toMarkdown()).doesNotContain("<i>");
        assertThat(StringUtils.countMatches(document.toMarkdown(), "\\<i\\>\"\\${body}"))
                .isEqualTo(17);
    }

    private static Table createTable(String text) {
        Table table = new Table().addTextColumn(text).addNote(text);
        table.addRow(text);
        return table;
    }
}
