package org.cliquebench.report.table;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cliquebench.util.NumberFormatter;

/** Escapes arbitrary text so that it compiles under plain pdflatex. */
final class LatexEscaper {
    private static final List<String> GREEK = List.of(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi circ pi rho varsigma sigma tau upsilon phi chi psi omega"
                    .split(" ", -1));
    private static final Pattern TYPESETTABLE =
            Pattern.compile("[A-Za-z][\\x{300}-\\x{304}\\x{306}-\\x{308}\\x{30a}-\\x{30c}\\x{327}]");

    private LatexEscaper() {}

    static String escapeText(String text) {
        return NumberFormatter.toSingleLine(text)
                .codePoints()
                .mapToObj(LatexEscaper::escapeCodePoint)
                .collect(joining())
                .replaceAll("([-'])(?=\\1)", "$1{}");
    }

    private static String escapeCodePoint(int character) {
        String text = Character.toString(character);
        return switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + text;
            // At the start of a row, [ and * would be parsed as an argument of the preceding line break.
            case '[', '*' -> "{" + text + "}";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '−' -> "$-$";
            case '±' -> "$\\pm$";
            case '×' -> "$\\times$";
            case '≤' -> "$\\leq$";
            case '≥' -> "$\\geq$";
            case '†' -> "$\\dagger$";
            case '‡' -> "$\\ddagger$";
            case '`' -> "\\textasciigrave{}";
            case '"' -> "\\texttt{\\char34}";
            default -> character < 0x80 ? text : escapeNonAscii(character, text);
        };
    }

    private static String escapeNonAscii(int character, String text) {
        if (character >= 'α' && character <= 'ω') {
            return character == 'ο' ? "o" : "$\\" + GREEK.get(character - 'α') + "$";
        }
        // LaTeX supports the accented letters of Latin-1, and most of Latin Extended-A.
        boolean supported = "ßæÆøØœŒłŁ–—‘’“”…§".contains(text)
                || (character < 0x180
                        && TYPESETTABLE
                                .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                                .matches());
        return supported ? text : String.format(Locale.ROOT, "{[}U+%04X]", character);
    }
}
