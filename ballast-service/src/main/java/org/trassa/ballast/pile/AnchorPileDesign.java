package org.trassa.ballast.pile;

import static org.trassa.calc.Standard.R_480;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;

import com.google.auto.service.AutoService;
import java.util.List;
import org.trassa.ballast.frozen.FrozenColumn;
import org.trassa.ballast.frozen.FrozenColumn.Slice;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.AnchorPile;
import org.trassa.model.ballast.AnchorPileInput;
import org.trassa.model.ballast.AnchorPileInput.Direction;
import org.trassa.model.ballast.Grout;
import org.trassa.model.ballast.PileHeave;
import org.trassa.model.ballast.PileInstallation;
import org.trassa.model.ballast.PileInstallation.Method;
import org.trassa.model.quantity.Force;
import org.trassa.model.text.Text;

/** Piles with star blades that open in permafrost: R 480-82. */
@AutoService(Discoverable.class)
public final class AnchorPileDesign implements Calculation<AnchorPileInput> {
    private static final double DRIVEN_WORKING_FACTOR = 1.2;

    @Override
    public Class<AnchorPileInput> inputType() {
        return AnchorPileInput.class;
    }

    @Override
    public void calculate(AnchorPileInput input, Worksheet sheet) {
        FrozenColumn column = FrozenColumn.of(input.permafrostDepth().metres(), input.layers(), input.iceContent());
        List<StarBlade> blades = StarBlade.open(input.pile(), input.blades(), "blades", sheet);
        EmbeddedPile pile = new EmbeddedPile(input.pile(), blades, new PileGround(column, input.installation()), sheet);
        AxialCapacity capacity = new AxialCapacity(input, pile, sheet);
        capacity.check(Direction.PUSH);
        AxialCapacity.Resistance pull = capacity.check(Direction.PULL);

        PileHeave heave = input.heave();
        if (heave == null) {
            sheet.notChecked(
                    "Frost heave and tearing, if the seasonal layer heaves: give heave",
                    "Выпучивание и разрыв сваи при пучинистом сезонном слое: задайте heave",
                    R_480.at("5.15-5.21"));
        }
        checkBody(input, heave == null ? 0 : FrostHeave.check(input, heave, pull, sheet), sheet);
        checkDeformation(input, column, sheet);

        Proportions sizes =
                new Proportions(input.pushLoad() != null || input.pullLoad() != null || heave != null, sheet);
        sizes.check(input.pile(), input.blades());
        double tip = blades.get(blades.size() - 1).depth();
        new InstallationMethods(input, column.between(0, tip).slices(), sheet).check(blades, sizes);
        sketch(input, column, blades, sheet);
        remarks(input, sheet);
    }

    private static void checkBody(AnchorPileInput input, double tearing, Worksheet sheet) {
        AnchorPile pile = input.pile();
        Force push = input.pushLoad();
        if (push != null && push.kilonewtons() > 0) {
            sheet.check(
                            "drive-tube",
                            "A pushed pile keeps its drive tube",
                            "У вдавливаемой сваи оставлена инвентарная труба",
                            R_480.at("5.8"))
                    .holds(pile.driveTube());
        } else if (!pile.driveTube()) {
            sheet.warn(
                    "R 480-82 5.8 lets a pile be pushed only with its drive tube left in. Do not rely on pushCapacity.",
                    "По п. 5.8 Р 480-82 для работы на вдавливание нужна инвентарная труба. Не используйте pushCapacity.");
        }
        Force compression = pile.compressiveResistance();
        if (compression == null || push == null) {
            sheet.notChecked(
                    "The body in compression: give pile.compressiveResistance",
                    "Прочность сваи на сжатие: задайте pile.compressiveResistance",
                    R_480.at("2.8"));
        } else {
            sheet.check("body-compression", "The body in compression", "Прочность сваи на сжатие", R_480.at("2.8"))
                    .atMost(push.kilonewtons(), compression.kilonewtons(), KN);
        }
        Force tension = pile.tensileResistance();
        if (tension == null) {
            sheet.notChecked(
                    "The body in tension: give pile.tensileResistance",
                    "Прочность сваи на растяжение: задайте pile.tensileResistance",
                    R_480.at("2.8, 5.21"));
            return;
        }
        double demand = sheet.step("Greatest tension in the body", "Наибольшее растяжение сваи", R_480.at("2.8, 5.21"))
                .formula("N_t = max(N, P_t)", KN)
                .with("N", input.pullLoad() == null ? 0 : input.pullLoad().kilonewtons())
                .with("P_t", tearing)
                .compute();
        sheet.check("body-tension", "The body in tension", "Прочность сваи на растяжение", R_480.at("2.8, 5.21"))
                .atMost(demand, tension.kilonewtons(), KN);
    }

    private static void checkDeformation(AnchorPileInput input, FrozenColumn column, Worksheet sheet) {
        AnchorPileInput.Deformation deformation = input.deformation();
        if (deformation != null) {
            sheet.check("deformation", "Deformation of the ground", "Деформация основания", R_480.at("4.6 (2)"))
                    .atMost(
                            deformation.calculated().metres(),
                            deformation.limit().metres(),
                            M);
            return;
        }
        sheet.notChecked(
                "Deformation, in plastic-frozen or ice-rich ground: give deformation",
                "Деформации в пластичномёрзлых и сильнольдистых грунтах: задайте deformation",
                R_480.at("4.2, 4.6 (2)"));
        column.slices().stream()
                .filter(layer -> !layer.hardFrozen())
                .findFirst()
                .ifPresent(layer -> sheet.warn(
                        "Layer {} is plastic-frozen, so R 480-82 4.2 also demands a calculation of deformation. This result has none.",
                        "Слой {} пластичномёрзлый, поэтому п. 4.2 Р 480-82 требует и расчёта по деформациям. Здесь он не выполнен.",
                        layer.index() + 1));
    }

    private static void remarks(AnchorPileInput input, Worksheet sheet) {
        PileInstallation installation = input.installation();
        boolean driven = installation != null
                && (installation.method() == Method.DRIVEN || installation.method() == Method.DRILL_DRIVEN);
        if (input.workingFactor() > (driven ? DRIVEN_WORKING_FACTOR : 1)) {
            sheet.warn(
                    "Confirm workingFactor {} by SNiP II-18-76 4.9. The only value above 1 documented here is 1.2, for driven and drill-driven piles.",
                    "Подтвердите workingFactor {} по п. 4.9 СНиП II-18-76. Из значений больше 1 здесь подтверждено лишь 1,2 для забивных и бурозабивных свай.",
                    input.workingFactor());
        }
        if (installation != null && installation.grout() == Grout.LIME_SAND) {
            sheet.warn(
                    "In bearing and in shear, lime-sand grout has no table row and counts as fine sand.",
                    "Для давления и сдвига известково-песчаный раствор в таблицах отсутствует и принят как мелкий песок.");
        }
        sheet.restored(
                R_480.at("(1)-(23)"),
                "the formulas are rebuilt from their lists of symbols, and the strengths are those of VSN 007-88 tables 7-9.",
                "формулы составлены по перечням обозначений, сопротивления приняты по табл. 7–9 ВСН 007-88.");
        sheet.notChecked(
                "Strength of the blades and their welds", "Прочность лопастей и сварных соединений", R_480.at("2.14"));
        sheet.notChecked(
                "Angles of the tip and the petals' edges, and protection from corrosion and rot",
                "Углы заострения ствола и кромок лопастей, защита от коррозии и гниения",
                R_480.at("2.4, 2.12, 2.16, 2.17"));
        sheet.notChecked(
                "That the ground stays frozen at these temperatures, and is neither saline nor organic",
                "Сохранение мёрзлого состояния при заданных температурах, отсутствие засолённых и биогенных грунтов",
                R_480.at("1.1, 4.1"));
    }

    private static void sketch(AnchorPileInput input, FrozenColumn column, List<StarBlade> blades, Worksheet sheet) {
        GroundSketch sketch = new GroundSketch(sheet, "The pile in the ground", "Свая в грунте");
        double seasonal =
                input.seasonalDepth() == null ? 0 : input.seasonalDepth().metres();
        if (seasonal > 0) {
            sketch.layer(Text.of("Seasonal layer", "Сезонный слой"), 0, seasonal);
        }
        if (input.permafrostDepth().metres() > seasonal) {
            sketch.layer(
                    Text.of("Thawed ground", "Талый грунт"),
                    seasonal,
                    input.permafrostDepth().metres());
        }
        for (Slice layer : column.slices()) {
            sketch.layer(
                    Text.of("{}, {} °C", "{}, {} °C", layer.soil(), layer.temperature()), layer.top(), layer.bottom());
        }
        double top = blades.get(0).depth();
        double tip = blades.get(blades.size() - 1).depth();
        PileInstallation installation = input.installation();
        if (installation != null && installation.grout() != null && installation.holeDiameter() != null) {
            sketch.shaft(
                    installation.grout(), 0, tip, installation.holeDiameter().metres());
        }
        AnchorPile pile = input.pile();
        sketch.shaft(
                pile.driveTube() ? Text.of("Drive tube", "Инвентарная труба") : Text.of("Shaft", "Ствол"),
                0,
                top,
                pile.upperDiameter());
        if (tip > top) {
            sketch.shaft(
                    Text.of("Spacer sleeves", "Распорные втулки"),
                    top,
                    tip,
                    pile.ringDiameter().metres());
        }
        for (StarBlade blade : blades) {
            sketch.plate(StarBlade.title(blade.index()), blade.depth(), blade.openDiameter());
        }
    }
}
