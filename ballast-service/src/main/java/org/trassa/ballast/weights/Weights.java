package org.trassa.ballast.weights;

import static org.trassa.calc.Standard.PIPELINES;
import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KG;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M2;
import static org.trassa.calc.Unit.M3;

import com.google.auto.service.AutoService;
import java.util.Objects;
import org.trassa.ballast.pipe.PipeSection;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.CsvTable;
import org.trassa.model.ballast.HeldSoil;
import org.trassa.model.ballast.Pipe;
import org.trassa.model.ballast.WeightsInput;
import org.trassa.model.quantity.Mass;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** Weights, single or in groups: VSN 007-88 2.2, 2.3, 4.12 and 4.14, with the factors of SNiP 2.05.06-85* 8.30. */
@AutoService(Discoverable.class)
public final class Weights implements Calculation<WeightsInput> {
    private static final double CONCRETE_LOAD_FACTOR = 0.9;
    private static final double SPLAY = Math.toRadians(10);

    private static final SizeTable<Weight> UBO = new SizeTable<>(
            "ubo.csv",
            VSN.at("table 1"),
            row -> listed(
                    Text.of("UBO-{}", "УБО-{}", row.text("mark")), row, (row.number("H") - row.number("a")) / 1000));
    private static final SizeTable<Weight> UBKM = new SizeTable<>(
            "ubkm.csv", VSN.at("table 2"), row -> listed(Text.of("1-UBKm-{}", "1-УБКм-{}", row.text("mark")), row, 0));

    /** One weight, in m and m3. The soil height is the standard's H - a. */
    private record Weight(
            Localized mark, Mass mass, double volume, double length, double soilHeight, boolean concrete) {}

    /** Whether the catalogue has a weight for this pipe. */
    public static boolean lists(WeightsInput.Type type, Pipe pipe) {
        return catalogue(type).find(pipe).isPresent();
    }

    @Override
    public Class<WeightsInput> inputType() {
        return WeightsInput.class;
    }

    @Override
    public void calculate(WeightsInput input, Worksheet sheet) {
        Weight weight = describe(input, sheet);
        Groups groups = new Groups(input, weight.length(), sheet);
        sheet.restored(
                PIPELINES.at("8.30"),
                "a weight holds n_b (G - k_nv gamma_w V).",
                "пригрузка от утяжелителя равна n_b (G − k_nv γ_w V).");
        double single = sheet.step(
                        "Hold-down from one submerged weight",
                        "Пригрузка от одного утяжелителя в воде",
                        PIPELINES.at("8.30"))
                .formula("P_1 = n_b * max(0, G - k_nv * gamma_w * V)", KN)
                .with("n_b", weight.concrete() ? CONCRETE_LOAD_FACTOR : 1)
                .with("G", weight.mass().weight())
                .with("k_nv", groups.reliability())
                .with("gamma_w", groups.water())
                .with("V", weight.volume())
                .publish("weightCapacity");
        if (single > 0) {
            sheet.step(
                            "Weight in air per metre that would hold the pipe alone",
                            "Требуемый вес балласта в воздухе на метр без учёта грунта",
                            PIPELINES.at("8.30"))
                    .formula("q_air = q * G / P_1", KN_PER_M)
                    .with("q", input.uplift().kilonewtonsPerMetre())
                    .with("G", weight.mass().weight())
                    .with("P_1", single)
                    .publish("requiredWeightInAir");
        }
        double all = sheet.step(
                        "Hold-down from the weights of a group", "Пригрузка от утяжелителей группы", VSN.at("2.5"))
                .formula("P_units = N * P_1", KN)
                .with("N", groups.size())
                .with("P_1", single)
                .compute();
        Groups.Hold soil = groups.countedBackfill()
                .map(backfill -> groups.backfill(backfill, soilArea(input.pipe(), weight, backfill, sheet)))
                .orElseGet(() -> new Groups.Hold(0, 0));
        groups.arrange(new Groups.Hold(all, all), soil, VSN.at("4.2, 4.12"))
                .ifPresent(count -> quantities(weight, count.publish("weightCount"), sheet));

        sheet.table("weight", "The weight", "Утяжелитель")
                .wordColumn("mark", "Mark", "Марка")
                .column("mass", "Mass", "Масса", KG)
                .column("volume", "Volume", "Объём", M3)
                .column("length", "Length", "Длина", M)
                .row()
                .words(weight.mark())
                .numbers(weight.mass().kilograms(), weight.volume(), weight.length());
        if (input.crossing().river()) {
            sheet.notChecked(
                    "A crossing at most 50 m wide, with the weights on banks that do not erode",
                    "Ширина перехода не более 50 м и установка утяжелителей на неразмываемых берегах",
                    VSN.at("3.6"));
        }
        sheet.notChecked(
                "Strength of the weights and their belts, and protection of the coating",
                "Прочность утяжелителей и поясов, защита изоляции",
                VSN.at("2.2, 2.3"));
    }

    private static Weight describe(WeightsInput input, Worksheet sheet) {
        Text title = Text.of("Volume of one weight", "Объём одного утяжелителя");
        WeightsInput.OwnWeight own = input.weight();
        if (own == null) {
            SizeTable<Weight> catalogue = catalogue(Objects.requireNonNull(input.type()));
            Weight weight = catalogue.require(input.pipe());
            sheet.step(title, catalogue.clause())
                    .found("V", weight.volume(), M3)
                    .at("D_p", input.pipe().outerDiameter().metres())
                    .publish("weightVolume");
            return weight;
        }
        double volume = sheet.step(title, PIPELINES.at("8.30"))
                .formula("V = m / rho", M3)
                .with("m", own.mass().kilograms())
                .with("rho", own.density().kilogramsPerCubicMetre())
                .publish("weightVolume");
        return new Weight(
                own.material(),
                own.mass(),
                volume,
                own.length().metres(),
                own.soilHeight() == null ? 0 : own.soilHeight().metres(),
                own.material() == WeightsInput.Material.CONCRETE);
    }

    private static double soilArea(Pipe pipe, Weight weight, HeldSoil soil, Worksheet sheet) {
        return sheet.step(
                        "Section of the soil between and over the blocks",
                        "Площадь сечения грунта между блоками и над ними",
                        VSN.at("4.12 (22)"))
                .formula(
                        "F = max(0, (D + h * sin(alpha)) * h * cos(alpha) - pi * D^2 / 8 + ((D + 2 * h * sin(alpha)) / 2)^2 * tan(phi))",
                        M2)
                .with("D", PipeSection.overallDiameter(pipe, sheet))
                .with("h", weight.soilHeight())
                .withAngle("alpha", SPLAY)
                .withAngle("phi", soil.frictionAngle().radians())
                .publish("soilArea");
    }

    private static void quantities(Weight weight, double count, Worksheet sheet) {
        if (weight.concrete()) {
            sheet.step("Concrete on the stretch", "Объём бетона на участке", VSN.at("1.4"))
                    .formula("V_all = N_all * V", M3)
                    .with("N_all", count)
                    .with("V", weight.volume())
                    .publish("concreteVolume");
        }
        sheet.step("Mass of all weights", "Масса всех утяжелителей", VSN.at("1.4"))
                .formula("m_all = N_all * m", KG)
                .with("N_all", count)
                .with("m", weight.mass().kilograms())
                .publish("totalMass");
    }

    private static SizeTable<Weight> catalogue(WeightsInput.Type type) {
        return type == WeightsInput.Type.UBO ? UBO : UBKM;
    }

    private static Weight listed(Text mark, CsvTable.Row row, double soilHeight) {
        return new Weight(
                mark, new Mass(row.number("mass")), row.number("volume"), row.number("L") / 1000, soilHeight, true);
    }
}
