package org.trassa.model.support;

import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.orNone;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** What a support or a trestle carries: a list of pipes, or only the load per metre of route (4.4). */
public record Pipework(
        @Field(en = "Pipes", ru = "Трубопроводы", maxItems = 100) @Nullable
        List<RackPipe> pipes,

        @Field(
                en = "Load per metre of route, with snow, dust and walkways",
                ru = "Нормативная нагрузка на 1 м трассы со снегом, пылью и площадками",
                min = "0.1 kN/m",
                max = "500 kN/m")
        @Nullable
        LineLoad loadPerMetre,

        @Field(en = "Numbers from the manual's figures", ru = "Коэффициенты с рисунков пособия") @Nullable
        LayoutFigures figures,

        @Field(en = "Moving bearings", ru = "Подвижные опорные части")
        PipeBearing bearing,

        @Field(
                en = "Travel of a roller from its middle position",
                ru = "Смещение катка от среднего положения",
                min = "0 mm",
                max = "300 mm")
        @Nullable
        Length rollerTravel,

        @Field(
                en = "A load factor for each load instead of the single 1.1",
                ru = "Раздельные коэффициенты надёжности по нагрузке вместо единого 1,1")
        @Nullable
        Boolean separateLoadFactors,

        @Field(en = "A ferrous metallurgy works", ru = "Предприятие чёрной металлургии") @Nullable
        Boolean ferrousMetallurgy,

        @Field(en = "Walkways", ru = "Проходные мостики и площадки", minItems = 0, maxItems = 6) @Nullable
        List<RackWalkway> walkways)
        implements Validated {

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("pipes", pipes, "loadPerMetre", loadPerMetre);
        if (pipes != null && figures != null) {
            faults.conflict("figures", "The figures stand in for a list of pipes. Leave them out.");
        }
        if (pipes == null && isSet(separateLoadFactors)) {
            faults.conflict(
                    "separateLoadFactors",
                    "The load per metre has the one factor 1.1 (4.4). Leave this out, or list the pipes.");
        }
        if (isSet(ferrousMetallurgy) && !isSet(separateLoadFactors)) {
            faults.conflict(
                    "ferrousMetallurgy",
                    "It changes only the separate factor for pressure. Set separateLoadFactors, or leave it out.");
        }
        if (rollerTravel != null && !hasRollers()) {
            faults.conflict("rollerTravel", "No pipe lies on rollers. Leave it out.");
        }
        List<RackPipe> listed = orNone(pipes);
        for (int i = 0; i < listed.size(); i++) {
            RackPipe pipe = listed.get(i);
            String system = pipe.heatingSystem();
            if (system != null
                    && listed.stream()
                                    .filter(other -> system.equals(other.heatingSystem()))
                                    .count()
                            > 2) {
                faults.at("pipes")
                        .at(i)
                        .conflict(
                                "heatingSystem",
                                "A heating system is one supply and one return. Name a further pair differently.");
            }
        }
    }

    public PipeBearing bearingOf(RackPipe pipe) {
        return Objects.requireNonNullElse(pipe.bearing(), bearing);
    }

    public boolean hasRollers() {
        return pipes == null
                ? bearing == PipeBearing.ROLLER
                : pipes.stream().anyMatch(pipe -> bearingOf(pipe) == PipeBearing.ROLLER);
    }

    public LayoutFigures figuresOrNone() {
        return figures == null ? LayoutFigures.NONE : figures;
    }

    /** Requires the fixed-bearing forces of every pipe; the faults stand at this record. */
    void requireAnchorages(Faults faults) {
        List<RackPipe> listed = orNone(pipes);
        for (int i = 0; i < listed.size(); i++) {
            if (listed.get(i).anchorage() == null) {
                faults.at("pipes")
                        .at(i)
                        .missing(
                                "anchorage",
                                "A fixed pipe needs its compensator's force (4.22), even if that is 0 kN.");
            }
        }
    }
}
