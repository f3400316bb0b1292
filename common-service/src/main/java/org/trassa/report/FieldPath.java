package org.trassa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Shape;
import org.trassa.report.text.Wording;

/** A path such as layers[0].thickness, followed through a kind's input as far as the input has such fields. */
record FieldPath(String title, @Nullable Shape shape) {
    private static final Pattern SEGMENT = Pattern.compile("\\[(\\d{1,6}|\\*)]|[^.\\[]+");

    static FieldPath of(String path, @Nullable Shape input, Wording wording) {
        List<String> titles = new ArrayList<>();
        Shape shape = input;
        for (MatchResult segment : SEGMENT.matcher(path).results().toList()) {
            String index = segment.group(1);
            Shape.Property field = shape instanceof Shape.Group group
                    ? group.property(segment.group()).orElse(null)
                    : null;
            if (index != null && shape instanceof Shape.Many many && !titles.isEmpty()) {
                String list = titles.remove(titles.size() - 1);
                titles.add(index.equals("*") ? list : wording.item(list, Integer.parseInt(index)));
                shape = many.item();
            } else if (field != null) {
                titles.add(wording.plain(field.title()));
                shape = field.shape();
            } else {
                shape = null;
            }
        }
        return new FieldPath(String.join(". ", titles), shape);
    }
}
