package org.trassa.report.formula;

import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.Entry;
import org.trassa.calc.Working;
import org.trassa.calc.formula.Expression;
import org.trassa.model.text.Text;
import org.trassa.report.picture.Canvas;
import org.trassa.report.picture.Face;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** Sets a step as "symbol = formula = numbers = value", on as many lines as it needs. */
public final class Equation {
    private static final double SIZE = 10.5;
    private static final double WIDTH = Picture.FULL_WIDTH - 28;
    private static final double INDENT = 14;
    private static final double MARGIN = 1.5;

    /** Leaves room beside the widest piece for its sign, and for the brackets that open and close at it. */
    private static final double WIDEST_PIECE = WIDTH - 70;

    private Equation() {}

    public static List<Picture> lines(Entry.Step step, Wording wording) {
        String description = step.working().symbol() + " = " + step.working().inSymbols() + " = "
                + step.working().inNumbers() + " = " + wording.quantity(step.value(), step.unit());
        List<Picture> pictures = new ArrayList<>();
        for (Box line : broken(members(step, wording))) {
            double indent = pictures.isEmpty() ? MARGIN : INDENT;
            Canvas canvas = new Canvas();
            line.ink().put(canvas, indent, MARGIN + line.ascent());
            pictures.add(canvas.picture(
                    indent + line.width() + MARGIN,
                    line.ascent() + line.descent() + 2 * MARGIN,
                    pictures.isEmpty() ? description : ""));
        }
        return pictures;
    }

    /** The parts between the equals signs, each with the sign before it. A part that repeats another is left out. */
    private static List<List<Box>> members(Entry.Step step, Wording wording) {
        Typesetter symbols = new Typesetter(wording, null, SIZE, WIDEST_PIECE, true);
        List<List<Box>> members = new ArrayList<>();
        members.add(List.of(symbols.symbol(step.working().symbol())));
        if (step.working() instanceof Working.Computed computed) {
            Expression expression = computed.formula().expression();
            if (!(expression instanceof Expression.Constant)) {
                members.add(equalTo(symbols.alone(expression)));
            }
            if (!(expression instanceof Expression.Variable)
                    && !computed.formula().variables().isEmpty()) {
                members.add(equalTo(
                        new Typesetter(wording, computed.bindings(), SIZE, WIDEST_PIECE, true).alone(expression)));
            }
        }
        members.add(equalTo(
                List.of(Box.text(Prose.of(wording.quantity(step.value(), step.unit())), Face.RESULT, SIZE))));
        if (step.working() instanceof Working.Found found && !found.arguments().isEmpty()) {
            List<List<Box>> arguments = found.arguments().stream()
                    .map(argument -> List.of(
                            symbols.symbol(argument.symbol()),
                            Box.text(" = ", SIZE),
                            symbols.number(wording.number(argument.value()))))
                    .toList();
            members.add(Typesetter.join(
                    List.of(Box.text(wording.plain(Text.of("  at ", "  при ")), SIZE)
                            .startingLine()),
                    symbols.listed(arguments)));
        }
        return members;
    }

    private static List<Box> equalTo(List<Box> member) {
        return Typesetter.join(List.of(Box.text(" = ", SIZE).startingLine()), member);
    }

    /** Breaks at an equals sign where that is enough, and otherwise before any sign. */
    private static List<Box> broken(List<List<Box>> members) {
        List<Box> lines = new ArrayList<>();
        List<Box> line = new ArrayList<>();
        double room = WIDTH - INDENT - MARGIN;
        for (List<Box> member : members) {
            Box whole = Box.row(member);
            for (Box piece :
                    whole.width() <= room && lines.size() + line.size() != 1 ? List.of(whole) : pieces(member)) {
                if (!line.isEmpty() && Box.row(line).width() + piece.width() > room) {
                    lines.add(Box.row(line));
                    line = new ArrayList<>();
                }
                line.add(piece);
            }
        }
        lines.add(Box.row(line));
        return lines;
    }

    private static List<Box> pieces(List<Box> member) {
        List<Box> pieces = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= member.size(); i++) {
            if (i == member.size() || member.get(i).mayStartLine()) {
                pieces.add(Box.row(member.subList(from, i)));
                from = i;
            }
        }
        return pieces;
    }
}
