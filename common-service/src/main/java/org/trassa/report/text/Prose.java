package org.trassa.report.text;

import com.samskivert.mustache.Escapers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trassa.model.text.UserText;
import org.trassa.report.picture.Canvas;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Face;

/** Text with its symbols and powers set. All text reaches a report through here, so none of it can become markup. */
public record Prose(List<Run> runs) {
    public static final Prose EMPTY = new Prose(List.of());

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";
    private static final Pattern SPECIAL = Pattern.compile("(?<![\\p{L}\\w.-])(?<word>[A-Za-zΑ-ω]\\w*)(?!\\p{L})"
            + "|(?<![\\p{L}\\w.,])(?<mantissa>\\d(?:[.,]\\d+)?)e(?<power>-?\\d{1,3})(?![\\p{L}\\w])"
            + "|(?<raised>[" + RAISED + "]+)|(?<lowered>[" + LOWERED + "]+)|(?<=^|[ (])(?<minus>-)(?=\\d)");

    /** A user's own text, changed only where it holds what cannot be printed. */
    public static Prose verbatim(String text) {
        return new Prose(List.of(new Run(printable(text), Run.Style.PLAIN)));
    }

    /** A name on the wire. */
    public static Prose name(String name) {
        return new Prose(List.of(new Run(printable(name), Run.Style.NAME)));
    }

    public static Prose symbol(String name) {
        Symbol symbol = Symbol.of(printable(name));
        Run letter = new Run(symbol.letter(), Run.Style.VARIABLE);
        return new Prose(
                symbol.subscript().isEmpty()
                        ? List.of(letter)
                        : List.of(letter, new Run(symbol.subscript(), Run.Style.SUBSCRIPT)));
    }

    /** A calculation's text, in which gamma_c is a symbol and 1.2e-7 a power of ten. */
    public static Prose of(String written) {
        String text = printable(written)
                .replace('⌀', 'Ø')
                .replace('∅', 'Ø')
                .replace('⋅', '·')
                .replace('‑', '-');
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (Matcher found = SPECIAL.matcher(text); found.find(); ) {
            List<Run> special = special(found);
            if (!special.isEmpty()) {
                runs.add(new Run(text.substring(from, found.start()), Run.Style.PLAIN));
                runs.addAll(special);
                from = found.end();
            }
        }
        runs.add(new Run(text.substring(from), Run.Style.PLAIN));
        return new Prose(runs.stream().filter(run -> !run.text().isEmpty()).toList());
    }

    private static List<Run> special(Matcher found) {
        String word = found.group("word");
        if (word != null) {
            int underscore = word.indexOf('_');
            boolean greek = Symbol.namesGreekLetter(underscore < 0 ? word : word.substring(0, underscore));
            return greek || (underscore == 1 && word.length() > 2)
                    ? symbol(word).runs()
                    : List.of();
        } else if (found.group("mantissa") != null) {
            return List.of(
                    new Run(found.group("mantissa") + "·10", Run.Style.PLAIN),
                    new Run(found.group("power").replace('-', '−'), Run.Style.SUPERSCRIPT));
        } else if (found.group("raised") != null) {
            return List.of(new Run(digits(found.group(), RAISED), Run.Style.SUPERSCRIPT));
        } else if (found.group("lowered") != null) {
            return List.of(new Run(digits(found.group(), LOWERED), Run.Style.SUBSCRIPT));
        }
        return List.of(new Run("−", Run.Style.PLAIN));
    }

    private static String digits(String script, String alphabet) {
        StringBuilder digits = new StringBuilder();
        script.chars().forEach(character -> digits.append("0123456789−".charAt(alphabet.indexOf(character))));
        return digits.toString();
    }

    /** Spells out control characters, and the halves of pairs and non-characters that XML refuses. */
    private static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        UserText.printable(text).codePoints().forEach(point -> {
            boolean refused = Character.getType(point) == Character.SURROGATE || point == 0xfffe || point == 0xffff;
            shown.append(refused ? "\\u" + Integer.toHexString(point) : Character.toString(point));
        });
        return shown.toString();
    }

    public Prose then(Prose more) {
        List<Run> joined = new ArrayList<>(runs);
        joined.addAll(more.runs);
        return new Prose(joined);
    }

    public String plain() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    public String html() {
        StringBuilder html = new StringBuilder();
        for (Run run : runs) {
            String element = run.style().element();
            String text = Escapers.HTML.escape(run.text());
            html.append(element.isEmpty() ? text : "<" + element + ">" + text + "</" + element + ">");
        }
        return html.toString();
    }

    public double width(Face face, double size) {
        return runs.stream()
                .mapToDouble(run -> run.face(face).width(run.text(), run.size(size)))
                .sum();
    }

    /** Writes the text on a canvas, from x along the baseline y. */
    public void write(Canvas canvas, double x, double y, Face face, double size, Colour colour) {
        double at = x;
        for (Run run : runs) {
            canvas.write(run.text(), at, y + run.drop(size), run.face(face), run.size(size), colour);
            at += run.face(face).width(run.text(), run.size(size));
        }
    }
}
