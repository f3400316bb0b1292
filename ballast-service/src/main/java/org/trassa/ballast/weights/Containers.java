package org.trassa.ballast.weights;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.M2;
import static org.trassa.calc.Unit.M3;

import com.google.auto.service.AutoService;
import org.trassa.ballast.pipe.PeatCover;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.ContainersInput;
import org.trassa.model.ballast.Pipe;
import org.trassa.model.text.Text;

/** Soil-filled polymer containers: VSN 007-88 2.4, 3.7, 4.13 and 4.14. */
@AutoService(Discoverable.class)
public final class Containers implements Calculation<ContainersInput> {
    private static final SizeTable<ContainerSet> SETS = new SizeTable<>(
            "containers.csv",
            VSN.at("table 3"),
            row -> new ContainerSet(row.number("L") / 1000, row.number("l") / 1000, row.number("volume")));

    /** Two containers on their belts, in m and m3. */
    private record ContainerSet(double width, double length, double volume) {}

    /** Whether the catalogue has a set for this pipe. */
    public static boolean lists(Pipe pipe) {
        return SETS.find(pipe).isPresent();
    }

    @Override
    public Class<ContainersInput> inputType() {
        return ContainersInput.class;
    }

    @Override
    public void calculate(ContainersInput input, Worksheet sheet) {
        ContainerSet set = SETS.require(input.pipe());
        sheet.step("Soil in one set", "Объём грунта в комплекте", SETS.clause())
                .found("v", set.volume(), M3)
                .at("D_p", input.pipe().outerDiameter().metres())
                .publish("setVolume");
        Groups groups = new Groups(input, set.length(), sheet);
        double fillArea = sheet.step("Fill per metre of a group", "Объём грунта на метр группы", VSN.at("4.13 (23)"))
                .formula("F = N * v / a", M2)
                .with("N", groups.size())
                .with("v", set.volume())
                .with("a", groups.length())
                .compute();
        Groups.Hold fill = groups.soil(
                "fill",
                Text.of("Soil in the containers", "Грунт в контейнерах"),
                VSN.at("4.13 (23)"),
                input.fill().particleUnitWeight(),
                input.fill().voidRatio(),
                fillArea);
        Groups.Hold soil = groups.countedBackfill()
                .map(backfill -> groups.backfill(
                        backfill,
                        sheet.step(
                                        "Section of the soil over the containers",
                                        "Площадь сечения грунта над контейнерами",
                                        VSN.at("4.13 (24)"))
                                .formula("F = L^2 / 4 * tan(phi)", M2)
                                .with("L", set.width())
                                .withAngle("phi", backfill.frictionAngle().radians())
                                .publish("soilArea")))
                .orElseGet(() -> new Groups.Hold(0, 0));
        groups.arrange(fill, soil, VSN.at("4.2, 4.13"))
                .ifPresent(
                        count -> sheet.step("Fill on the stretch", "Объём грунта заполнения на участке", VSN.at("1.4"))
                                .formula("V_all = N_all * v", M3)
                                .with("N_all", count.publish("setCount"))
                                .with("v", set.volume())
                                .publish("fillVolume"));

        PeatCover.check(input.peat(), VSN.at("3.7"), sheet);
        if (input.crossing().river()) {
            sheet.check(
                            "outside-channel",
                            "The containers lie outside a channel",
                            "Контейнеры находятся вне русла",
                            VSN.at("3.6, 3.7"))
                    .holds(false);
        }
        sheet.notChecked(
                "That the fill is loose mineral soil, imported on a swamp, and free of snow and ice",
                "Заполнение разрыхлённым минеральным грунтом, на болотах привозным, без снега и льда",
                VSN.at("3.7, 5.7"));
    }
}
