package org.trassa.report;

import java.util.List;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Prose;

/** A part of a report. Each sort has a template of its own name, in lower case. */
sealed interface Block
        permits Grid,
                Block.Title,
                Block.Verdict,
                Block.Heading,
                Block.Caption,
                Block.Remark,
                Block.Link,
                Block.Step,
                Block.Figures,
                Block.Signatures {
    /** About how many boxes it is laid out in, which is what a PDF's memory goes on. */
    default int weight() {
        return 4;
    }

    /** The head of the first page. */
    record Title(Prose purpose, Prose subject, List<Fact> facts) implements Block {}

    /** A line that identifies the case. */
    record Fact(Prose name, Prose value) {}

    /** The status, with what a reader must know beside it. The tone is the status's word on the wire. */
    record Verdict(String tone, Prose status, Prose utilization, List<Prose> lines) implements Block {}

    /** The head of a numbered section. */
    record Heading(String id, int number, Prose text) implements Block {}

    /** The head of a table or of a run of steps. */
    record Caption(Prose text) implements Block {}

    /** A paragraph that the report adds of its own. */
    record Remark(Prose text) implements Block {}

    /** A link to another page of the same folder. */
    record Link(Prose text, String target) implements Block {}

    /** A line of the working. */
    record Step(int number, Prose title, Prose clause, List<Picture> lines) implements Block {
        @Override
        public int weight() {
            return 4 + 3 * lines.size();
        }

        /** Whether it is short enough to be kept on one page. */
        boolean whole() {
            return lines.size() <= 12;
        }
    }

    /** One drawing, or two side by side. */
    record Figures(List<Figure> figures) implements Block {
        @Override
        public int weight() {
            return 40;
        }
    }

    /** A drawing with its caption. */
    record Figure(Picture picture, Prose caption) {}

    /** Empty lines for those who answer for the calculation. */
    record Signatures(List<Prose> roles, List<Prose> blanks) implements Block {}
}
