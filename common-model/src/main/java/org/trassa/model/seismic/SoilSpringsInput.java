package org.trassa.model.seismic;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;

/** A pipe in its trench, for the four soil springs of STO 2.9. */
@AutoService(KindInput.class)
@Kind(
        name = "seismic.soil-springs",
        en = "Soil springs round a buried pipe",
        ru = "Грунтовые пружины подземного трубопровода")
public record SoilSpringsInput(
        @Field(en = "Pipe", ru = "Труба") Outline pipe,

        @Field(en = "Depth to the pipe's axis", ru = "Глубина до оси трубы", min = "0.05 m", max = "50 m")
        Length axisDepth,

        @Field(
                en = "Friction factor of the pipe's surface",
                ru = "Коэффициент трения поверхности трубы",
                min = "0.1",
                max = "1")
        @Nullable
        Double frictionFactor,

        @Field(en = "Native soil", ru = "Грунт естественного залегания")
        Soil soil,

        @Field(en = "Backfill", ru = "Грунт засыпки") @Nullable
        Soil backfill,

        @Field(
                en = "Spacing of the nodes in a beam model",
                ru = "Шаг узлов стержневой модели",
                min = "1 cm",
                max = "100 m")
        @Nullable
        Length nodeSpacing)
        implements KindInput {

    /** The springs depend on the pipe's outside alone. */
    public record Outline(
            @Field(en = "Outer diameter", ru = "Наружный диаметр", min = "10 mm", max = "4 m") @Nullable
            Length outerDiameter,

            @Field(en = "Catalogue pipe", ru = "Труба по каталогу") @Nullable
            CataloguePipe catalogue)
            implements Validated {

        @Override
        public void validate(Faults faults) {
            faults.exactlyOne("outerDiameter", outerDiameter, "catalogue", catalogue);
        }
    }

    @Override
    public void validate(Faults faults) {
        if (pipe.outerDiameter() != null) {
            PipeCase.validateCover(pipe.outerDiameter(), axisDepth, faults);
        }
        soil.validateForLateralSpring(faults.at("soil"));
    }
}
