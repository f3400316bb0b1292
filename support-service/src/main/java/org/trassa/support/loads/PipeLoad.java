package org.trassa.support.loads;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.SheetTable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.PipeBearing;
import org.trassa.model.support.RackPipe;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** One listed pipe with its loads on a traverse. Its number counts from 1. */
record PipeLoad(int number, RackPipe pipe, PipeBearing bearing, Weight weight, Anchorage anchorage) {

    static List<PipeLoad> ofAll(Rack rack, Worksheet sheet) {
        LoadFactors factors = LoadFactors.of(rack.pipework(), sheet);
        SheetTable table = sheet.table(
                        "pipeLoads",
                        "Design loads of each pipe on one traverse",
                        "Расчётные нагрузки от трубопроводов на одну траверсу")
                .wordColumn("pipe", "Pipe", "Трубопровод")
                .column("tier", "Tier", "Ярус", ONE)
                .column("offset", "Offset", "Привязка", M)
                .column("operation", "In operation", "При эксплуатации", KN)
                .column("empty", "Empty, favourable", "Пустой, с коэффициентом 0,9", KN)
                .column("test", "In the hydraulic test", "При гидравлическом испытании", KN)
                .column("upset", "In an upset", "При нарушении режима", KN)
                .column("friction", "Friction", "Сила трения", KN);
        List<RackPipe> pipes = orNone(rack.pipework().pipes());
        List<PipeLoad> loads = new ArrayList<>();
        for (RackPipe pipe : pipes) {
            loads.add(of(loads.size() + 1, pipe, rack, factors, table, sheet));
        }
        if (pipes.stream().allMatch(pipe -> pipe.testWaterWeight() == null)) {
            sheet.notChecked(
                    "Hydraulic test: no pipe gives testWaterWeight",
                    "Гидравлическое испытание: вес воды testWaterWeight не задан ни для одного трубопровода",
                    MANUAL.at("table 2, note 4"));
        }
        if (!rack.place().anchors() && pipes.stream().anyMatch(pipe -> pipe.anchorage() != null)) {
            sheet.warn(
                    "The pipes' anchorage forces do not act on an intermediate support, and are not used.",
                    "Усилия на неподвижные опорные части на промежуточную опору не передаются и не учтены.");
        }
        return loads;
    }

    double offset() {
        return weight.place().from();
    }

    private static PipeLoad of(
            int number, RackPipe pipe, Rack rack, LoadFactors factors, SheetTable table, Worksheet whole) {
        Localized title = pipe.name() == null
                ? Text.of("Pipe {}", "Трубопровод {}", number)
                : Text.of("Pipe {}: {}", "Трубопровод {}: {}", number, pipe.name());
        Worksheet sheet = whole.under(Text.of("Pipe {}", "Трубопровод {}", number));
        String path = "pipework.pipes[" + (number - 1) + "]";
        double spacing = rack.spacing();
        double own = pipe.weight().kilonewtonsPerMetre();
        double insulation = sizeOr(pipe.insulationWeight(), 0);
        double product = pipe.productWeight().kilonewtonsPerMetre();
        double deposits = Deposits.inOperation(pipe, path, sheet);
        Amount shell = Amount.lasting(
                sheet.step("Weight of the empty pipe", "Расчётный вес пустого трубопровода", MANUAL.at("4.5, table 2"))
                        .formula("P_0 = (gamma_p * g_p + gamma_i * g_i) * a", KN)
                        .with("gamma_p", factors.pipe())
                        .with("g_p", own)
                        .with("gamma_i", factors.insulation())
                        .with("g_i", insulation)
                        .with("a", spacing)
                        .compute(),
                (own + insulation) * spacing);
        Amount full = Amount.lasting(
                sheet.step("Weight in operation", "Вертикальная нагрузка при эксплуатации", MANUAL.at("4.10, table 2"))
                        .formula("P = P_0 + (gamma_l * g_l + gamma_d * g_d) * a", KN)
                        .with("P_0", shell.design())
                        .with("gamma_l", factors.product())
                        .with("g_l", product)
                        .with("gamma_d", factors.deposits())
                        .with("g_d", deposits)
                        .with("a", spacing)
                        .compute(),
                shell.service() + (product + deposits) * spacing);
        double offset = rack.stance().onTraverse(pipe.offset().metres());
        SheetTable.Row row = table.row()
                .words(title)
                .numbers(
                        pipe.tierIndex() + 1,
                        offset,
                        full.design(),
                        shell.favourable().design());
        Weight.Overload overload = null;
        if (pipe.testWaterWeight() == null) {
            row.blank();
        } else {
            Amount test = filled(
                    shell,
                    sizeOr(pipe.testWaterWeight(), 0),
                    spacing,
                    sheet.step(
                            "Weight in the hydraulic test",
                            "Вертикальная нагрузка при гидравлическом испытании",
                            MANUAL.at("table 2, note 4")));
            row.numbers(test.design());
            overload = new Weight.Overload(Text.of("test of pipe {}", "испытание трубопровода {}", number), test);
        }
        if (deposits > 0) {
            Amount upset = filled(
                    shell,
                    product + Deposits.inUpset(pipe, deposits, path, sheet),
                    spacing,
                    sheet.step(
                            "Weight in an upset",
                            "Вертикальная нагрузка при нарушении режима",
                            MANUAL.at("table 2, note 4")));
            row.numbers(upset.design());
            if (overload == null || upset.design() > overload.amount().design()) {
                overload = new Weight.Overload(
                        Text.of("upset in pipe {}", "нарушение режима в трубопроводе {}", number), upset);
            }
        } else {
            row.blank();
        }
        PipeBearing bearing = rack.pipework().bearingOf(pipe);
        row.numbers(sheet.step("Friction", "Сила трения", MANUAL.at("4.18"))
                .formula("F = mu * P", KN)
                .with("mu", bearing.friction())
                .with("P", full.design())
                .compute());
        boolean heavier = overload != null && overload.amount().design() > full.design();
        Weight weight =
                new Weight(pipe.tierIndex(), Strip.at(offset), full, shell.favourable(), heavier ? overload : null);
        return new PipeLoad(number, pipe, bearing, weight, Anchorage.of(pipe, rack.place(), factors, sheet));
    }

    /** The pipe with a short-acting filling, whose load factor is 1. */
    private static Amount filled(Amount shell, double filling, double spacing, StepBuilder step) {
        double total = step.formula("P_e = P_0 + g_e * a", KN)
                .with("P_0", shell.design())
                .with("g_e", filling)
                .with("a", spacing)
                .compute();
        return shell.plus(Amount.briefWith(total - shell.design(), 1));
    }
}
