package org.trassa.support.seismic;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M_PER_KN;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.support.SupportSeismicInput;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;

/** Seismic loads on free-standing supports and trestles: Manual to SNiP 2.09.03-85 4.34-4.45. */
@AutoService(Discoverable.class)
public final class SupportSeismic implements Calculation<SupportSeismicInput> {
    private static final double ALONG_FACTOR = 0.5;
    private static final double ACROSS_FACTOR = 1;

    /** What both horizontal directions are worked from. */
    private record Stretch(
            SupportSeismicInput input,
            Shaking shaking,
            RouteWeight route,
            List<SupportRow> rows,
            SupportForces forces) {}

    /** A support that sways across the route by itself. */
    private record Alone(SupportRow row, double flexibility, SupportForces.Vibration vibration) {}

    @Override
    public Class<SupportSeismicInput> inputType() {
        return SupportSeismicInput.class;
    }

    @Override
    public void calculate(SupportSeismicInput input, Worksheet sheet) {
        if (Boolean.FALSE.equals(input.graveConsequences())) {
            sheet.note(
                    "exempt",
                    Text.of(
                            "A structure whose collapse costs neither lives nor much property need not be designed for these loads ({}).",
                            "Если разрушение не связано с гибелью людей и значительными потерями, эти нагрузки допускается не учитывать ({}).",
                            MANUAL.at("4.34")));
        }
        Shaking shaking = new Shaking(input, sheet);
        RouteWeight route = RouteWeight.of(input, sheet);
        List<SupportRow> rows = IntStream.range(0, input.supports().size())
                .mapToObj(i -> SupportRow.of(input, i, sheet))
                .toList();
        Stretch stretch = new Stretch(input, shaking, route, rows, new SupportForces(input, route, sheet));
        along(stretch, sheet.part("along", Plane.X));
        across(stretch, sheet);
        if (input.hasLongSpans()) {
            VerticalLoads.onSpan(input, route, shaking, sheet);
        }
        VerticalLoads.onCantilevers(input.cantilevers(), shaking, sheet);
        if (input.structure() == SupportSeismicInput.Structure.FREESTANDING) {
            sheet.notChecked(
                    "The patterns of load along an anchor support's traverse; traverseLength gives its mean",
                    "Схемы загружения траверсы анкерной опоры; средняя интенсивность определяется по traverseLength",
                    MANUAL.at("4.41 fig. 25"));
        }
        sheet.notChecked(
                "Strength of the supports and their foundations in the special combination, one direction at a time, with the seismic working factor",
                "Прочность опор и фундаментов при особом сочетании, раздельно по направлениям, с коэффициентом условий работы при сейсмике",
                MANUAL.at("4.34, 4.35"));
    }

    private static void along(Stretch stretch, Worksheet sheet) {
        List<SupportRow> resisting = stretch.rows().stream()
                .filter(row -> stretch.input().resistsAlong(row.support()))
                .toList();
        double[] flexibilities = new double[resisting.size()];
        double[] stiffnesses = new double[resisting.size()];
        for (int i = 0; i < flexibilities.length; i++) {
            SupportRow row = resisting.get(i);
            Worksheet own = sheet.under(row.title());
            flexibilities[i] = row.flexibility(Plane.X, stretch.route().height(), own);
            stiffnesses[i] = own.step("Stiffness of all such supports", "Жёсткость всех таких опор", MANUAL.at("4.38"))
                    .formula("C_i = n / delta_i", KN_PER_M)
                    .with("n", row.support().count())
                    .with("delta_i", flexibilities[i])
                    .compute();
        }
        double flexibility = sheet.step("Flexibility of the stretch", "Податливость участка", MANUAL.at("4.38"))
                .formula("delta = 1 / sum(C_i)", M_PER_KN)
                .withAll("C_i", stiffnesses)
                .publish("flexibility");
        double columns = sheet.step("Weight of all columns", "Вес всех колонн", MANUAL.at("4.37"))
                .formula("G_c = sum(G_i)", KN)
                .withAll(
                        "G_i",
                        stretch.rows().stream()
                                .mapToDouble(row -> row.support().count() * row.columnWeight())
                                .toArray())
                .compute();
        double weight = stretch.route()
                .over(stretch.input().blockLength().metres(), columns, MANUAL.at("4.37"), sheet)
                .publish("weight");
        SupportForces.Vibration vibration = vibration(stretch, weight, flexibility, sheet);
        double total = stretch.shaking()
                .load(weight, ALONG_FACTOR, vibration.dynamicFactor(), KN, sheet)
                .publish("force");
        for (int i = 0; i < flexibilities.length; i++) {
            SupportRow row = resisting.get(i);
            double force = sheet.part("support" + row.number(), row.title())
                    .step("Share of one support", "Нагрузка на одну опору", MANUAL.at("4.40 (7)"))
                    .formula("S_i = S * delta / delta_i", KN)
                    .with("S", total)
                    .with("delta", flexibility)
                    .with("delta_i", flexibilities[i])
                    .publish("force");
            stretch.forces().add(Plane.X, row, flexibilities[i], vibration, force);
        }
    }

    /** 4.44 takes the period of an intermediate support for all. Any other takes its own too, and the worse counts. */
    private static void across(Stretch stretch, Worksheet whole) {
        Worksheet sheet = whole.part("across", Plane.Y);
        List<Alone> supports = stretch.rows().stream()
                .map(row -> alone(stretch, row, sheet.part("support" + row.number(), row.title())))
                .toList();
        List<Alone> intermediate = supports.stream()
                .filter(alone -> alone.row().support().role() == SupportSeismicInput.Role.INTERMEDIATE)
                .toList();
        Alone typical = Governing.of(
                intermediate.isEmpty() ? supports : intermediate,
                alone -> alone.vibration().dynamicFactor());
        for (Alone alone : supports) {
            Worksheet own =
                    sheet.part("support" + alone.row().number(), alone.row().title());
            SupportForces.Vibration vibration = alone.vibration();
            if (!intermediate.isEmpty()
                    && !intermediate.contains(alone)
                    && typical.vibration().dynamicFactor() > vibration.dynamicFactor()) {
                vibration = new SupportForces.Vibration(
                        vibration.weight(),
                        typical.vibration().period(),
                        typical.vibration().dynamicFactor());
                own = own.under(Text.of(
                        "At the period of an intermediate support (4.44)",
                        "При периоде промежуточной опоры (п. 4.44)"));
            }
            double force = stretch.shaking()
                    .load(vibration.weight(), ACROSS_FACTOR, vibration.dynamicFactor(), KN, own)
                    .publish("force");
            stretch.forces().add(Plane.Y, alone.row(), alone.flexibility(), vibration, force);
        }
    }

    private static Alone alone(Stretch stretch, SupportRow row, Worksheet sheet) {
        double flexibility = row.flexibility(Plane.Y, stretch.route().height(), sheet);
        Length length = Objects.requireNonNullElse(
                row.support().tributaryLength(), stretch.input().spacing());
        double weight = stretch.route()
                .over(length.metres(), row.columnWeight(), MANUAL.at("4.43"), sheet)
                .publish("weight");
        return new Alone(row, flexibility, vibration(stretch, weight, flexibility, sheet));
    }

    private static SupportForces.Vibration vibration(
            Stretch stretch, double weight, double flexibility, Worksheet sheet) {
        double period = Shaking.period(weight, flexibility, sheet).publish("period");
        return new SupportForces.Vibration(
                weight, period, stretch.shaking().dynamicFactor(period, sheet).publish("dynamicFactor"));
    }
}
