package org.trassa.model.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.Limits;
import org.trassa.model.text.Text;

/**
 * Collects what is wrong with a case, one fault a path. It stands at one place in the case, and paths given to it are
 * relative to that place. In a message each {@code {}} takes the next argument.
 */
public final class Faults {
    private final List<Fault> found;
    private final @Nullable Faults parent;
    private final String field;
    private final int index;

    public Faults() {
        this(new ArrayList<>(), null, "", -1);
    }

    private Faults(List<Fault> found, @Nullable Faults parent, String field, int index) {
        this.found = found;
        this.parent = parent;
        this.field = field;
        this.index = index;
    }

    /** The same collection, standing at a field below this place. */
    public Faults at(String name) {
        return new Faults(found, this, name, -1);
    }

    /** The same collection, standing at an item of the list at this place. */
    public Faults at(int item) {
        return new Faults(found, this, "", item);
    }

    /** A value that is impossible beside the others, or outside a table or a formula's range. */
    public void outOfRange(String path, String message, Object... arguments) {
        add(path, FaultCode.OUT_OF_RANGE, message, arguments);
    }

    /** An optional field that this case needs after all. */
    public void missing(String path, String message, Object... arguments) {
        add(path, FaultCode.MISSING_FIELD, message, arguments);
    }

    /** Fields that contradict or exclude each other. */
    public void conflict(String path, String message, Object... arguments) {
        add(path, FaultCode.CONFLICT, message, arguments);
    }

    /** Requires one, and only one, of two optional fields. */
    public void exactlyOne(String first, @Nullable Object firstValue, String second, @Nullable Object secondValue) {
        if (firstValue == null && secondValue == null) {
            missing(first, "Give either {} or {}.", first, second);
        } else if (firstValue != null && secondValue != null) {
            conflict(second, "Give {} or {}, not both.", first, second);
        }
    }

    /** Requires two optional fields to be given together or not at all. */
    public void bothOrNeither(String first, @Nullable Object firstValue, String second, @Nullable Object secondValue) {
        if ((firstValue == null) != (secondValue == null)) {
            missing(firstValue == null ? first : second, "Give both {} and {}, or neither.", first, second);
        }
    }

    public void add(String path, FaultCode code, String message, Object... arguments) {
        for (Object argument : arguments) {
            if (argument instanceof Double number && number.isNaN() && !found.isEmpty()) {
                // The rule tripped over a number that could not be read, which is already listed.
                return;
            }
        }
        if (found.size() > Limits.MAX_FAULTS) {
            return;
        }
        String fullPath = join(path(), path);
        if (found.size() == Limits.MAX_FAULTS) {
            found.add(new Fault(
                    "", FaultCode.TOO_MANY, "There are more faults. Mend those listed and send the case again."));
        } else if (found.stream().noneMatch(fault -> fault.path().equals(fullPath))) {
            found.add(new Fault(
                    fullPath, code, Text.of(message, message, arguments).english()));
        }
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public List<Fault> list() {
        return List.copyOf(found);
    }

    private String path() {
        String above = parent == null ? "" : parent.path();
        return index >= 0 ? above + "[" + index + "]" : join(above, field);
    }

    private static String join(String above, String below) {
        return above.isEmpty() || below.isEmpty() || below.startsWith("[") ? above + below : above + "." + below;
    }
}
