package org.trassa.model.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trassa.model.Limits;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.model.text.UserText;

/**
 * A place in a kind's input, such as {@code layers[0].thickness}, with the shape and the name of what belongs there.
 * Studies and spreadsheets name fields this way.
 */
public record InputPath(List<Step> steps, Shape shape, Localized title) {
    private static final Pattern STEP = Pattern.compile("(?:^|(?<=.)\\.)([^.\\[\\]]+)|\\[(\\d{1,6}|\\*?)]");

    /** One move down from an object or a list. */
    public sealed interface Step {}

    /** To a field of an object. */
    public record Named(String name) implements Step {}

    /** To an item of a list, counted from 0. */
    public record Item(int index) implements Step {}

    /** To the items of a list without a number: {@code [*]} or {@code []}. */
    public record Each() implements Step {}

    /** Text that names no place in the input. The message says how to mend it. */
    public static final class Unknown extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Unknown(String message) {
            super(message);
        }
    }

    /** The whole input. */
    public static InputPath root(Shape.Group input) {
        return new InputPath(List.of(), input, Text.verbatim(""));
    }

    /**
     * Finds a place, whatever the letter case of its names.
     *
     * @throws Unknown if there is none
     */
    public static InputPath parse(String text, Shape.Group input) {
        InputPath path = root(input);
        Matcher step = STEP.matcher(text).useAnchoringBounds(false).useTransparentBounds(true);
        int at = 0;
        do {
            if (text.length() > Limits.MAX_TEXT
                    || !step.region(at, text.length()).lookingAt()) {
                throw new Unknown("This is not a path. Write one like pipe.outerDiameter or layers[0].thickness.");
            }
            if (step.group(1) != null) {
                path = path.field(step.group(1));
            } else {
                String index = step.group(2);
                path = index.isEmpty() || index.equals("*") ? path.each() : path.item(Integer.parseInt(index));
            }
            at = step.end();
        } while (at < text.length());
        return path;
    }

    public InputPath field(String name) {
        if (!(shape instanceof Shape.Group group)) {
            throw new Unknown(
                    shape instanceof Shape.Many
                            ? text() + " is a list. Name an item, such as " + text() + "[0]."
                            : text() + " is a single value and has no fields.");
        }
        for (Shape.Property property : group.properties()) {
            if (property.name().equalsIgnoreCase(name)) {
                Localized named =
                        steps.isEmpty() ? property.title() : Text.of("{}: {}", "{}: {}", title, property.title());
                return then(new Named(property.name()), property.shape(), named);
            }
        }
        throw new Unknown("There is no field " + UserText.quoted(name) + (steps.isEmpty() ? "" : " in " + text())
                + ". Did you mean \"" + Spelling.nearest(name, group.names()) + "\"?");
    }

    public InputPath item(int index) {
        Shape.Many list = list();
        if (index >= list.maxItems()) {
            throw new Unknown(text() + " holds at most " + list.maxItems() + " items, counted from 0.");
        }
        return then(new Item(index), list.item(), Text.of("{}, no. {}", "{}, № {}", title, index + 1));
    }

    public InputPath each() {
        return then(new Each(), list().item(), title);
    }

    /** Whether one value belongs here, and not an object or a list. */
    public boolean single() {
        return !(shape instanceof Shape.Group || shape instanceof Shape.Many);
    }

    /** Whether the two paths have a place in common, or one lies inside the other. */
    public boolean overlaps(InputPath other) {
        for (int i = 0; i < Math.min(steps.size(), other.steps.size()); i++) {
            Step mine = steps.get(i);
            Step theirs = other.steps.get(i);
            if (!mine.equals(theirs) && !(mine instanceof Each) && !(theirs instanceof Each)) {
                return false;
            }
        }
        return true;
    }

    public String text() {
        return text(steps);
    }

    public static String text(List<Step> steps) {
        StringBuilder text = new StringBuilder();
        for (Step step : steps) {
            if (step instanceof Named named) {
                text.append(text.isEmpty() ? "" : ".").append(named.name());
            } else {
                text.append(step instanceof Item item ? "[" + item.index() + "]" : "[*]");
            }
        }
        return text.toString();
    }

    /**
     * Writes a value here, in every item where the path gives no number. Objects on the way are made if they are
     * missing; list items are not.
     *
     * @return whether the input has the place at all
     */
    public boolean replace(ObjectNode input, JsonNode value) {
        return replace(input, 0, value);
    }

    private boolean replace(JsonNode parent, int depth, JsonNode value) {
        boolean last = depth == steps.size() - 1;
        Step step = steps.get(depth);
        if (step instanceof Named named) {
            if (!(parent instanceof ObjectNode object)) {
                return false;
            }
            if (last) {
                object.set(named.name(), value);
                return true;
            }
            if (!object.hasNonNull(named.name()) && steps.get(depth + 1) instanceof Named) {
                object.putObject(named.name());
            }
            return replace(object.path(named.name()), depth + 1, value);
        }
        boolean found = false;
        if (parent instanceof ArrayNode list) {
            for (int i = 0; i < list.size(); i++) {
                if (step instanceof Item item && item.index() != i) {
                    continue;
                }
                if (last) {
                    list.set(i, value);
                }
                found |= last || replace(list.get(i), depth + 1, value);
            }
        }
        return found;
    }

    private Shape.Many list() {
        if (shape instanceof Shape.Many list) {
            return list;
        }
        throw new Unknown((steps.isEmpty() ? "The input" : text()) + " is not a list. Leave out the brackets.");
    }

    private InputPath then(Step step, Shape below, Localized named) {
        List<Step> longer = new ArrayList<>(steps);
        longer.add(step);
        return new InputPath(List.copyOf(longer), below, named);
    }
}
