package org.trassa.support.member;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Force;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.frame.Effect;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.LoadFactors;
import org.trassa.support.loads.Stance;
import org.trassa.support.loads.Strip;
import org.trassa.support.loads.Weight;
import org.trassa.support.loads.Worst;

/** The design of a traverse: envelopes in both planes, torsion and deflections (5.9, 5.17). */
public final class Traverse {
    private static final int DIVISIONS = 12;

    /** The worst forces at one section; those of the horizontal plane act either way. */
    private record Cut(
            OverhungBeam.Station station, Worst moment, Worst shear, double twistingShear, double rollingTorque) {}

    private final Stance stance;
    private final Section section;
    private final RackMaterials materials;
    private final Amount ownWeight;

    /** The weight is that of a whole traverse in kN, if the case gives it. */
    public Traverse(Stance stance, Section section, @Nullable Force weight, RackMaterials materials, Worksheet sheet) {
        this.stance = stance;
        this.section = section;
        this.materials = materials;
        StepBuilder step = sheet.step(
                "Own weight of the traverse",
                "Расчётная нагрузка от собственного веса траверсы",
                MANUAL.at("4.5, table 2"));
        StepBuilder.Computing perMetre = weight == null
                ? step.formula("g = gamma_f * gamma * A", KN_PER_M)
                        .with("gamma", section.unitWeight())
                        .with("A", section.area())
                : step.formula("g = gamma_f * G / b", KN_PER_M)
                        .with("G", weight.kilonewtons())
                        .with("b", stance.length());
        ownWeight = Amount.lastingWith(
                perMetre.with("gamma_f", LoadFactors.SELF_WEIGHT).publish("ownWeight") * stance.length(),
                LoadFactors.SELF_WEIGHT);
    }

    /** The whole weight, in kN. */
    public Amount ownWeight() {
        return ownWeight;
    }

    /** Writes the envelopes and the checks, and returns the greatest of each force. */
    public MemberForces design(TraverseLoads loads, Worksheet sheet) {
        VerticalBending vertical = new VerticalBending(
                new OverhungBeam("geometry", stance.whole(), stance.between(), section.stiffness()),
                stance,
                section,
                ownWeight,
                loads.weights(),
                loads.eachZone());
        OverhungBeam plan = new OverhungBeam("geometry", stance.whole(), loads.heldAt(), section.stiffnessAcross());
        HorizontalBending horizontal = new HorizontalBending(plan, loads.along());
        List<Cut> cuts = plan.stations(loads.along().places(), DIVISIONS).stream()
                .map(station -> new Cut(
                        station,
                        horizontal.at(station, Effect.MOMENT),
                        horizontal.at(station, Effect.SHEAR),
                        horizontal.twistingShear(station),
                        horizontal.rollingTorque(station, loads.rolling())))
                .toList();
        MemberForces forces = greatest(vertical, cuts, loads, sheet);
        reactions(vertical, horizontal, loads.heldAt(), sheet);
        verticalEnvelope(vertical, loads, sheet);
        horizontalEnvelope(cuts, sheet);
        Sag.check(
                "deflection", Text.of("Vertical deflection", "Вертикальный прогиб"), vertical.sags(), materials, sheet);
        List<Sag> sags = new ArrayList<>();
        for (Cut cut : cuts) {
            OverhungBeam.Zone zone = plan.zones().get(cut.station().zone());
            sags.add(new Sag(
                    horizontal.at(cut.station(), Effect.DEFLECTION).amount().withCreep(section.creep()),
                    zone.strip().length(),
                    zone.cantilever()));
        }
        Sag.check(
                "horizontal-deflection",
                Text.of("Horizontal deflection", "Горизонтальный прогиб"),
                sags,
                materials,
                sheet);
        double length = Math.max(stance.columnSpacing(), stance.length() - stance.columnSpacing());
        SteelCheck.check(
                section, Restraint.of(Restraint.Duty.BRACE, length, length), List.of(forces), materials, sheet);
        return forces;
    }

    private MemberForces greatest(VerticalBending vertical, List<Cut> cuts, TraverseLoads loads, Worksheet sheet) {
        SheetTable table = sheet.table(
                        "governing",
                        "The worst pattern for each force",
                        "Наиболее неблагоприятное загружение для каждого усилия")
                .wordColumn("force", "Force", "Усилие")
                .wordColumn("pattern", "Pattern", "Загружение");
        Peaks peaks = new Peaks(sheet, table);
        double sagging = stance.single()
                ? 0
                : peaks.of(
                        vertical.all(),
                        VerticalBending.Pattern::sagging,
                        VerticalBending.Pattern::name,
                        "spanMoment",
                        Text.of("Moment in the span", "Изгибающий момент в пролёте"),
                        KN_M);
        double hogging = peaks.of(
                vertical.all(),
                VerticalBending.Pattern::hogging,
                VerticalBending.Pattern::name,
                "supportMoment",
                Text.of("Moment over a column", "Изгибающий момент на опоре"),
                KN_M);
        double shear = peaks.of(
                vertical.all(),
                VerticalBending.Pattern::shear,
                VerticalBending.Pattern::name,
                "shear",
                Text.of("Vertical shear", "Поперечная сила от вертикальной нагрузки"),
                KN);
        double across = peaks.of(
                cuts,
                cut -> cut.moment().design(),
                cut -> cut.moment().cause(),
                "horizontalMoment",
                Text.of("Horizontal moment", "Изгибающий момент от горизонтальной нагрузки"),
                KN_M);
        double shearAcross = peaks.of(
                cuts,
                cut -> cut.shear().design(),
                cut -> cut.shear().cause(),
                "horizontalShear",
                Text.of("Horizontal shear", "Поперечная сила от горизонтальной нагрузки"),
                KN);
        sheet.step(
                        "Greatest vertical moment in service",
                        "Наибольший момент от нормативных вертикальных нагрузок",
                        MANUAL.at("5.9"))
                .found("M_n", vertical.serviceMoment(), KN_M)
                .publish("serviceMoment");
        Cut twisted = Governing.of(cuts, this::torque);
        double torque = sheet.step("Torque", "Крутящий момент", MANUAL.at("5.9, 4.14"))
                .formula("T = Q * h / 2 + T_r", KN_M)
                .with("Q", twisted.twistingShear())
                .with("h", section.depth())
                .with("T_r", twisted.rollingTorque())
                .publish("torque");
        return new MemberForces(
                Text.of("Greatest forces together", "Наибольшие усилия совместно"),
                loads.strutForce(),
                Math.max(sagging, hogging),
                across,
                shear,
                shearAcross,
                torque);
    }

    private double torque(Cut cut) {
        return cut.twistingShear() * section.depth() / 2 + cut.rollingTorque();
    }

    private void reactions(VerticalBending vertical, HorizontalBending horizontal, Strip heldAt, Worksheet sheet) {
        List<String> names = stance.single() ? List.of("") : List.of("Left", "Right");
        double greatest = 0;
        for (int i = 0; i < names.size(); i++) {
            Worksheet side = sheet.under(stance.sides().get(i));
            side.step(
                            "Reaction with all pipes in operation",
                            "Опорная реакция при полной эксплуатационной нагрузке",
                            MANUAL.at("5.9"))
                    .found("R", vertical.working().get(0).bent().reactions().get(i), KN)
                    .publish("reaction" + names.get(i));
            if (heldAt.equals(stance.between())) {
                Worst reaction = horizontal.reaction(i);
                greatest = Math.max(
                        greatest,
                        side.under(reaction.cause())
                                .step("Horizontal reaction", "Горизонтальная опорная реакция", MANUAL.at("4.19, 5.9"))
                                .found("R_x", reaction.design(), KN)
                                .publish("horizontalReaction" + names.get(i)));
            }
        }
        if (heldAt.equals(stance.between())) {
            sheet.step("Moment on the traverse's fastening", "Момент в креплении траверсы", MANUAL.at("5.9"))
                    .formula("M = R_x * h", KN_M)
                    .with("R_x", greatest)
                    .with("h", section.depth())
                    .publish("fasteningMoment");
        }
        sheet.notChecked("The fastening of the traverses", "Крепление траверс", MANUAL.at("5.1"));
    }

    private void verticalEnvelope(VerticalBending vertical, TraverseLoads loads, Worksheet sheet) {
        SheetTable patterns = sheet.table(
                        "patterns", "Vertical patterns in operation", "Схемы вертикального загружения при эксплуатации")
                .wordColumn("pattern", "Pattern", "Загружение")
                .column("spanMoment", "Moment in the span", "Момент в пролёте", KN_M)
                .column("supportMoment", "Moment over a column", "Момент на опоре", KN_M)
                .column("shear", "Shear", "Поперечная сила", KN)
                .column("reactionLeft", "Left reaction", "Левая реакция", KN)
                .column("reactionRight", "Right reaction", "Правая реакция", KN);
        for (VerticalBending.Pattern pattern : vertical.working()) {
            List<Double> reactions = pattern.bent().reactions();
            patterns.row()
                    .words(pattern.name())
                    .numbers(
                            pattern.sagging(),
                            pattern.hogging(),
                            pattern.shear(),
                            reactions.get(0),
                            reactions.get(reactions.size() - 1));
        }
        SheetTable table = sheet.table(
                        "verticalEnvelope",
                        "Envelope in the vertical plane",
                        "Огибающие эпюры в вертикальной плоскости")
                .column("offset", "Offset", "Привязка", M)
                .column("momentMax", "Greatest moment", "Наибольший момент", KN_M)
                .column("momentMin", "Least moment", "Наименьший момент", KN_M)
                .column("shearMax", "Greatest shear", "Наибольшая поперечная сила", KN)
                .column("shearMin", "Least shear", "Наименьшая поперечная сила", KN)
                .drawn(Drawing.curves(
                        Text.of("Moments from vertical loads", "Моменты от вертикальных нагрузок"),
                        "offset",
                        "momentMax",
                        "momentMin"))
                .drawn(Drawing.curves(
                        Text.of("Shear from vertical loads", "Поперечные силы от вертикальных нагрузок"),
                        "offset",
                        "shearMax",
                        "shearMin"));
        for (OverhungBeam.Station station :
                vertical.stations(loads.weights().stream().map(Weight::place).toList(), DIVISIONS)) {
            DoubleSummaryStatistics moments = vertical.all().stream()
                    .mapToDouble(pattern -> pattern.bent().at(station, Effect.MOMENT))
                    .summaryStatistics();
            DoubleSummaryStatistics shears = vertical.all().stream()
                    .mapToDouble(pattern -> pattern.bent().at(station, Effect.SHEAR))
                    .summaryStatistics();
            table.row(station.place(), moments.getMax(), moments.getMin(), shears.getMax(), shears.getMin());
        }
    }

    private void horizontalEnvelope(List<Cut> cuts, Worksheet sheet) {
        SheetTable table = sheet.table(
                        "horizontalEnvelope",
                        "Envelope in the horizontal plane, either way",
                        "Огибающие эпюры в горизонтальной плоскости, любого знака")
                .column("offset", "Offset", "Привязка", M)
                .column("moment", "Moment", "Изгибающий момент", KN_M)
                .column("torque", "Torque", "Крутящий момент", KN_M)
                .column("shear", "Shear", "Поперечная сила", KN)
                .drawn(Drawing.curves(
                        Text.of(
                                "Moment and torque from horizontal loads",
                                "Изгибающий и крутящий моменты от горизонтальных нагрузок"),
                        "offset",
                        "moment",
                        "torque"));
        cuts.forEach(cut -> table.row(
                cut.station().place(),
                cut.moment().design(),
                torque(cut),
                cut.shear().design()));
    }

    /** Publishes the greatest of a force under the name of its pattern. */
    private record Peaks(Worksheet sheet, SheetTable table) {
        <T> double of(
                List<T> candidates,
                ToDoubleFunction<T> size,
                Function<T, Localized> cause,
                String name,
                Localized title,
                Unit unit) {
            T worst = Governing.of(candidates, size);
            table.row().words(title).words(cause.apply(worst));
            return sheet.step(Text.of("{} ({})", "{} ({})", title, cause.apply(worst)), MANUAL.at("5.9"))
                    .found(unit == KN ? "Q" : "M", size.applyAsDouble(worst), unit)
                    .publish(name);
        }
    }
}
