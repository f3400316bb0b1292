package org.trassa.support.freestanding;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KELVIN;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.List;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.FreestandingInput;
import org.trassa.model.support.RackPipe;
import org.trassa.model.support.TiedPipe;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.LoadFactors;
import org.trassa.support.member.ColumnActions;
import org.trassa.support.member.ColumnForces;
import org.trassa.support.member.Columns;
import org.trassa.support.member.Effects;

/** A pipe pinned to an intermediate support: how far it drags the support, and what it must hold (4.21, 5.16). */
final class Tie {
    private static final double STEEL_EXPANSION = 12e-6;
    private static final double STEEP_TILT = 0.03;

    private final FreestandingInput input;
    private final RackPipe pipe;
    private final Amount movement;
    /** The lean that is counted; none for a fixed base or a slight one. */
    private final double tilt;

    Tie(FreestandingInput input, TiedPipe given, Worksheet sheet) {
        this.input = input;
        List<RackPipe> pipes = orNone(input.pipework().pipes());
        pipe = pipes.get(given.pipe() - 1);
        double working = pipe.temperature().celsius();
        double change = sheet.step(
                        "Design change of the pipe's temperature",
                        "Расчётная разность температур трубопровода",
                        MANUAL.at("4.16"))
                .formula("Delta_t = gamma_f * abs(t - t_0)", KELVIN)
                .with("gamma_f", LoadFactors.SINGLE)
                .with("t", working)
                .with(
                        "t_0",
                        working < 0
                                ? sizeOr(given.hottestMonth(), 0)
                                : given.coldestFiveDays().celsius())
                .publish("temperatureChange");
        if (given.expansion() == null) {
            sheet.defaultUsed(
                    "tiedPipe.expansion",
                    Text.of("12e-6 1/K, for carbon steel", "12e-6 1/К, как для углеродистой стали"),
                    MANUAL.at("5.5"));
        }
        movement = Amount.lastingWith(
                sheet.step("Movement of the support's top", "Смещение верха опоры", MANUAL.at("4.21"))
                        .formula("Delta = alpha * Delta_t * l", M)
                        .with("alpha", sizeOr(given.expansion(), STEEL_EXPANSION))
                        .with("Delta_t", change)
                        .with("l", given.anchorDistance().metres())
                        .publish("movement"),
                LoadFactors.SINGLE);
        sheet.notChecked(
                "The tied pipe, its pin, and the anchor support under the tie's force",
                "Закреплённый трубопровод, его шарнир и анкерная опора на усилие связи",
                MANUAL.at("4.21, 5.16"));
        if (!isSet(input.columns().hingedBase())) {
            tilt = 0;
            return;
        }
        sheet.check(
                        "largest-pipe",
                        "The tied pipe is the largest",
                        "Закреплён трубопровод наибольшего диаметра",
                        MANUAL.at("5.16"))
                .atLeast(
                        pipe.outerDiameter().metres(),
                        Governing.of(pipes, other -> other.outerDiameter().metres())
                                .outerDiameter()
                                .metres(),
                        M);
        double lean = sheet.step("Tilt of the support", "Наклон опоры", MANUAL.at("5.16"))
                .formula("i = Delta / h", ONE)
                .with("Delta", movement.design())
                .with("h", input.level(pipe.tierIndex()))
                .publish("tilt");
        tilt = lean >= STEEP_TILT ? lean : 0;
    }

    int tier() {
        return pipe.tierIndex();
    }

    double offset() {
        return pipe.offset().metres();
    }

    /** The column's forces with the pipe's drag, and the level part of the weight on a leaning column. */
    ColumnForces under(Columns columns, ColumnActions actions) {
        ColumnForces upright = columns.under(actions, movement);
        double held = input.level(tier());
        Amount overturning = upright.ownWeight().times(columns.height() / 2);
        double overhang = 0;
        for (int level = 0; level < actions.levels().size(); level++) {
            Amount weight = actions.levels().get(level).vertical().magnitude();
            overturning = overturning.plus(weight.times(input.level(level)));
            overhang += weight.design() * Math.max(input.level(level) - held, 0);
        }
        Amount thrust = overturning.times(tilt / held);
        Effects along = upright.along();
        Effects leaning = new Effects(
                along.axial(),
                along.shear().plus(thrust),
                along.moment(),
                along.peak() + tilt * overhang,
                along.sway(),
                along.link().plus(thrust));
        return new ColumnForces(
                upright.name(), upright.axial(), upright.ownWeight(), leaning, upright.across(), upright.twist());
    }

    /** What one column's top pulls at the tied traverse with; that tier's own friction goes straight to the pipe. */
    Amount pull(Columns columns, List<ColumnActions> combinations, Worksheet sheet) {
        Amount worst = Amount.ZERO;
        double total = 0;
        for (ColumnActions actions : combinations) {
            Amount link = under(columns, actions).along().link();
            worst = worst.orLarger(link.minus(actions.levels().get(tier()).along()));
            total = Math.max(total, link.design());
        }
        double pull = sheet.step(
                        "Force of one column on the tied traverse",
                        "Горизонтальная сила одной колонны на закреплённую траверсу",
                        MANUAL.at("4.21, 5.16"))
                .found("P_x", worst.design(), KN)
                .publish("columnForce");
        sheet.step(
                        "Force in the tied pipe, with the friction of the others",
                        "Усилие в закреплённом трубопроводе с учётом сил трения",
                        MANUAL.at("4.21, 5.16"))
                .formula("S = n * (P_x + F)", KN)
                .with("n", input.geometry().columnCount())
                .with("P_x", pull)
                .with("F", total - pull)
                .publish("force");
        return worst;
    }
}
