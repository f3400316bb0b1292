package org.trassa.calc;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/**
 * The sheet that a calculation works on. A formula is written once, and that text is both evaluated and shown:
 *
 * <pre>{@code
 * double area = sheet.step("Disc area", "Площадь диска", VSN.at("4.16"))
 *         .formula("A = pi * (D^2 - d^2) / 4", M2)
 *         .with("D", discDiameter)
 *         .with("d", rodDiameter)
 *         .publish("discArea");
 * }</pre>
 *
 * Only a step can publish a value, so every value has a clause. Steps are kept only when they are asked for.
 */
public final class Worksheet {
    private final Findings findings;
    private final boolean keepsSteps;
    private final String prefix;
    private final @Nullable Localized heading;

    private Worksheet(Findings findings, boolean keepsSteps, String prefix, @Nullable Localized heading) {
        this.findings = findings;
        this.keepsSteps = keepsSteps;
        this.prefix = prefix;
        this.heading = heading;
    }

    public static Worksheet withSteps() {
        return new Worksheet(new Findings(), true, "", null);
    }

    /** A sheet that keeps no steps; also for trial designs whose findings are read and thrown away. */
    public static Worksheet summary() {
        return new Worksheet(new Findings(), false, "", null);
    }

    public Findings findings() {
        return findings;
    }

    public boolean keepsSteps() {
        return keepsSteps;
    }

    /** The same sheet, writing under a heading such as "Layer 2". Names stay as they are. */
    public Worksheet under(Localized title) {
        return new Worksheet(
                findings, keepsSteps, prefix, heading == null ? title : Text.of("{}. {}", "{}. {}", heading, title));
    }

    /**
     * As {@link #under}, and names get a prefix: in the part "footing", the value "meanPressure" is published as
     * "footingMeanPressure" and the check "edge-pressure" as "footing-edge-pressure".
     */
    public Worksheet part(String name, Localized title) {
        return new Worksheet(findings, keepsSteps, qualifiedName(name), under(title).heading);
    }

    public StepBuilder step(String english, String russian, Clause clause) {
        return step(Text.of(english, russian), clause);
    }

    public StepBuilder step(Localized title, Clause clause) {
        return new StepBuilder(this, title, clause);
    }

    /** Starts a check. Its id is lower case with hyphens. */
    public CheckBuilder check(String id, String english, String russian, Clause clause) {
        return check(id, Text.of(english, russian), clause);
    }

    public CheckBuilder check(String id, Localized title, Clause clause) {
        String qualified = prefix.isEmpty() ? id : hyphenated(prefix) + "-" + id;
        return new CheckBuilder(this, qualified, title, clause);
    }

    /** Writes a check that was made on another sheet, under a new title. */
    public void repeat(Entry.Check check, Localized title) {
        findings.add(new Entry.Check(
                check.id(),
                check.part(),
                title,
                check.demand(),
                check.capacity(),
                check.unit(),
                check.utilization(),
                check.passed(),
                check.clause()));
    }

    public SheetTable table(String name, String english, String russian) {
        SheetTable table = new SheetTable(heading, Text.of(english, russian));
        findings.add(qualifiedName(name), table);
        return table;
    }

    /** The given number, or the default with a note that says so. The path names the field within the input. */
    public double orDefault(@Nullable Double given, double fallback, String path, Clause clause) {
        if (given != null) {
            return given;
        }
        defaultUsed(path, Text.of("{}", "{}", fallback), clause);
        return fallback;
    }

    /** Notes that a field was left out, and what was taken in its place. */
    public void defaultUsed(String path, Localized taken, Clause clause) {
        note(
                "default-used",
                Text.of(
                        "{} is not given; taken as {} ({}).",
                        "Поле {} не задано; принято: {} ({}).",
                        path,
                        taken,
                        clause));
    }

    /** Notes that the result rests on a formula rebuilt from a damaged print. */
    public void restored(Clause clause, String english, String russian) {
        note(
                "restored-formula",
                Text.of(
                        "{} is restored from a damaged print: {}",
                        "{} — восстановлено по повреждённому тексту: {}",
                        clause,
                        Text.of(english, russian)));
    }

    /** Notes something that the signer must weigh. Each {@code {}} takes the next argument. */
    public void warn(String english, String russian, Object... arguments) {
        note("warning", Text.of(english, russian, arguments));
    }

    public void note(String code, Localized message) {
        findings.add(new Entry.Note(code, message));
    }

    /** Names something that the standard also demands and this result does not cover. */
    public void notChecked(String english, String russian, Clause clause) {
        notChecked(Text.of("{} ({})", "{} ({})", Text.of(english, russian), clause));
    }

    public void notChecked(Localized demand) {
        findings.addNotChecked(demand);
    }

    @Nullable
    Localized heading() {
        return heading;
    }

    String qualifiedName(String name) {
        return prefix.isEmpty() ? name : prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private static String hyphenated(String camelCase) {
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < camelCase.length(); i++) {
            char c = camelCase.charAt(i);
            boolean startsNumber = i > 0 && Character.isDigit(c) && !Character.isDigit(camelCase.charAt(i - 1));
            words.append(Character.isUpperCase(c) || startsNumber ? "-" : "").append(c);
        }
        return words.toString().toLowerCase(Locale.ROOT);
    }
}
