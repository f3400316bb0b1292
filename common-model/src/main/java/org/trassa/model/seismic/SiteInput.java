package org.trassa.model.seismic;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;

/** A site, for the soil class, the ground motion and the fault slip that a pipeline on it is designed for. */
@AutoService(KindInput.class)
@Kind(
        name = "seismic.site",
        en = "Soil class and design earthquake of a site",
        ru = "Класс грунта и расчётное землетрясение на площадке")
public record SiteInput(
        @Field(en = "Site", ru = "Площадка") Site site,

        @Field(en = "Importance class of the pipeline", ru = "Класс трубопровода") @Nullable
        ImportanceClass importanceClass)
        implements KindInput {}
