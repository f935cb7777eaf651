package org.greedyscope.io;

import java.util.stream.Collectors;
import org.greedyscope.study.Phrases;

/** Plain text as LaTeX source. */
public final class Latex {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Latex() {}

    /** A {@code figure} environment that includes the file at its own size. */
    public static String figure(String file, String caption, boolean spansColumns) {
        String environment = spansColumns ? "figure*" : "figure";
        return "\\begin{" + environment + "}\n  \\centering\n  \\includegraphics{" + file.replaceAll("[\\\\{}%#]", "-")
                + "}\n  \\caption{" + escape(caption) + "}\n\\end{" + environment + "}\n";
    }

    static String escape(String text) {
        // Adjacent superscripts become one, so that 10¹² is not a double superscript.
        return Phrases.oneLine(text)
                .codePoints()
                .mapToObj(Latex::escape)
                .collect(Collectors.joining())
                .replace("\0\1", "")
                .replace("\1", "$^{")
                .replace("\0", "}$");
    }

    private static String escape(int letter) {
        if (letter == '⁻' || RAISED.indexOf(letter) >= 0) {
            return "\1" + (letter == '⁻' ? "-" : Integer.toString(RAISED.indexOf(letter))) + "\0";
        }
        return switch (letter) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(letter);
            case '[', ']', '*' -> "{" + Character.toString(letter) + "}";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            case '“' -> "``";
            case '”' -> "''";
            case '…' -> "\\dots{}";
            case 'ε' -> "$\\varepsilon$";
            case 'δ' -> "$\\delta$";
            case '−' -> "$-$";
            case '×' -> "$\\times$";
            case '·' -> "$\\cdot$";
            case '→' -> "$\\to$";
            case '∅' -> "$\\emptyset$";
            default -> Character.toString(letter);
        };
    }
}
