package org.trassa.ballast.pile;

import static org.trassa.calc.Standard.R_480;
import static org.trassa.calc.Unit.M;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.AnchorPile;
import org.trassa.model.ballast.AnchorPile.Blade;
import org.trassa.model.quantity.Length;
import org.trassa.model.text.Text;

/**
 * The sizes that R 480-82 2.5-2.10 and 3.7-3.9 prescribe. A size inside its range has no reserve to speak of, so each
 * check only holds or fails, and the table "proportions" has the numbers.
 */
final class Proportions {
    /** Lets a size on its limit count as on it in binary arithmetic, in m. */
    private static final double ROUNDING = 1e-9;

    /** Steps between blades that differ by no more than this, in m, are even. */
    private static final double EVEN_STEP = 0.01;

    private static final double WIDEST_RING = 1.3;
    private static final int FEWEST_PETALS = 4;
    private static final int MOST_PETALS = 8;
    private static final Clause SIZES = R_480.at("2.9");

    private final boolean loaded;
    private final Worksheet sheet;
    private final SheetTable table;

    /** A pile that is given no load must not pass on its sizes alone, so only its breaches become checks. */
    Proportions(boolean loaded, Worksheet sheet) {
        this.loaded = loaded;
        this.sheet = sheet;
        this.table = sheet.table("proportions", "Prescribed sizes", "Конструктивные размеры")
                .wordColumn("size", "Size", "Размер")
                .column("given", "Given", "Принято", M)
                .column("least", "Least", "Не менее", M)
                .column("greatest", "Greatest", "Не более", M);
    }

    /** Checks a size against its limits, of which either may be absent. */
    void within(String id, Text title, double size, @Nullable Double least, @Nullable Double greatest, Clause clause) {
        limit(limit(table.row().words(title).numbers(size), least), greatest);
        rule(
                id,
                title,
                (least == null || size >= least - ROUNDING) && (greatest == null || size <= greatest + ROUNDING),
                clause);
    }

    void rule(String id, Text title, boolean kept, Clause clause) {
        if (loaded || !kept) {
            sheet.check(id, title, clause).holds(kept);
        }
    }

    private static SheetTable.Row limit(SheetTable.Row row, @Nullable Double limit) {
        return limit == null ? row.blank() : row.numbers(limit);
    }

    void check(AnchorPile pile, List<Blade> blades) {
        double shaft = pile.shaftDiameter().metres();
        double ring = pile.ringDiameter().metres();
        within(
                "ring-diameter",
                Text.of("Outer diameter of the rings", "Наружный диаметр кольцевой части"),
                ring,
                1.15 * shaft,
                null,
                SIZES);
        if (ring > WIDEST_RING * shaft + ROUNDING) {
            sheet.warn(
                    "The rings are wider than 1.3 shaft diameters, which is the widest bore with the thickest petals. The printed upper limit is illegible.",
                    "Кольцевая часть шире 1,3 диаметра ствола, то есть наибольшего внутреннего диаметра с самыми толстыми лепестками. Верхний предел в тексте неразборчив.");
        }
        Length bore = pile.ringBore();
        if (bore == null) {
            sheet.notChecked(
                    "Bore of the rings: give pile.ringBore",
                    "Внутренний диаметр кольцевой части: задайте pile.ringBore",
                    SIZES);
        } else {
            within(
                    "ring-bore",
                    Text.of("Bore of the rings", "Внутренний диаметр кольцевой части"),
                    bore.metres(),
                    1.05 * shaft,
                    1.1 * shaft,
                    SIZES);
        }
        for (int i = 0; i < blades.size(); i++) {
            checkPetals(i + 1, blades.get(i), shaft, ring);
        }
        if (blades.stream().anyMatch(blade -> blade.petalsPerRing() == null)) {
            sheet.defaultUsed(
                    "blades[].petalsPerRing",
                    Text.of("half of petalCount, rounded up", "половина petalCount с округлением вверх"),
                    R_480.at("2.5"));
        }
        if (blades.stream().anyMatch(blade -> blade.petalThickness() == null)) {
            sheet.notChecked(
                    "Thickness of the petals: give petalThickness", "Толщина лепестков: задайте petalThickness", SIZES);
        }
        checkSteps(blades);
        sheet.restored(
                SIZES,
                "ring bore 1.05-1.1 and ring from 1.15 shaft diameters; petals no wider than their share of the ring, 1-2 widths long and 0.05-0.1 shaft diameters thick.",
                "внутренний диаметр кольца 1,05–1,1, наружный от 1,15 диаметра ствола; лепесток не шире своей доли окружности, длиной 1–2 ширины и толщиной 0,05–0,1 диаметра ствола.");
    }

    private void checkPetals(int number, Blade blade, double shaft, double ring) {
        int perRing = blade.petalsPerRing() == null ? (blade.petalCount() + 1) / 2 : blade.petalsPerRing();
        double width = blade.petalWidth().metres();
        within(
                "petal-width-" + number,
                Text.of("Width of the petals of blade {}", "Ширина лепестков лопасти {}", number),
                width,
                null,
                Math.PI * ring / perRing,
                SIZES);
        within(
                "petal-length-" + number,
                Text.of("Length of the petals of blade {}", "Длина лепестков лопасти {}", number),
                blade.petalLength().metres(),
                width,
                2 * width,
                SIZES);
        Length thickness = blade.petalThickness();
        if (thickness != null) {
            within(
                    "petal-thickness-" + number,
                    Text.of("Thickness of the petals of blade {}", "Толщина лепестков лопасти {}", number),
                    thickness.metres(),
                    0.05 * shaft,
                    0.1 * shaft,
                    SIZES);
        }
        if (perRing < FEWEST_PETALS || perRing > MOST_PETALS) {
            sheet.warn(
                    "Blade {} has {} petals on a ring; R 480-82 2.5 finds 4 to 8 best.",
                    "У лопасти {} лепестков на кольце: {}; по п. 2.5 Р 480-82 оптимально от 4 до 8.",
                    number,
                    perRing);
        }
    }

    private void checkSteps(List<Blade> blades) {
        if (blades.size() < 3) {
            return;
        }
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int i = 1; i < blades.size(); i++) {
            double step =
                    blades.get(i).depth().metres() - blades.get(i - 1).depth().metres();
            least = Math.min(least, step);
            greatest = Math.max(greatest, step);
        }
        within(
                "even-steps",
                Text.of("Difference of the steps between blades", "Разность шагов лопастей"),
                greatest - least,
                null,
                EVEN_STEP,
                R_480.at("2.7"));
    }
}
