package org.trassa.model.seismic;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.Velocity;

/** A layer of a borehole log: STO 2.3.1. */
public record BoreholeLayer(
        @Field(en = "Thickness", ru = "Мощность", min = "1 cm", max = "500 m")
        Length thickness,

        @Field(en = "Shear wave velocity", ru = "Скорость поперечных волн", min = "10 m/s", max = "5 km/s") @Nullable
        Velocity shearWaveVelocity,

        @Field(
                en = "Undrained shear strength, of a cohesive layer",
                ru = "Недренированная прочность связного слоя",
                min = "1 kPa",
                max = "2 MPa")
        @Nullable
        Pressure undrainedStrength,

        @Field(
                en = "Standard penetration blow count",
                ru = "Число ударов при стандартной пенетрации",
                min = "0.5",
                max = "100")
        @Nullable
        Double blowCount,

        @Field(en = "Plasticity index, per cent", ru = "Число пластичности, %", min = "0", max = "300") @Nullable
        Double plasticityIndex,

        @Field(en = "Moisture content, as a fraction", ru = "Природная влажность, в долях", min = "0", max = "20")
        @Nullable
        Double moistureContent,

        @Field(en = "Special soil", ru = "Особый грунт") @Nullable
        Special special) {

    /** The soils that make a site class F once there is more of them than table 2.3 allows. */
    public enum Special implements Choice {
        @Label(en = "liquefiable soil", ru = "разжижаемый грунт")
        LIQUEFIABLE(0),
        @Label(en = "weakly cemented soil", ru = "слабосцементированный грунт")
        WEAKLY_CEMENTED(0),
        @Label(en = "peat or organic clay", ru = "торф или органическая глина")
        PEAT(3),
        @Label(en = "highly plastic clay", ru = "высокопластичная глина")
        PLASTIC_CLAY(7.5),
        @Label(en = "stiff clay", ru = "плотная глина")
        STIFF_CLAY(35);

        private final double allowedThickness;

        Special(double allowedThickness) {
            this.allowedThickness = allowedThickness;
        }

        /** In metres, over the whole log. */
        public double allowedThickness() {
            return allowedThickness;
        }
    }
}
