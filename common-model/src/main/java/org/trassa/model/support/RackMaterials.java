package org.trassa.model.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.quantity.Pressure;

/** The materials of the members, and what their checks are held to. */
public record RackMaterials(
        @Field(
                en = "Initial modulus of the concrete",
                ru = "Начальный модуль упругости бетона",
                min = "10000 MPa",
                max = "50000 MPa")
        @Nullable
        Pressure concreteModulus,

        @Field(
                en = "Design strength of the steel",
                ru = "Расчётное сопротивление стали",
                min = "150 MPa",
                max = "600 MPa")
        @Nullable
        Pressure steelStrength,

        @Field(
                en = "Working factor of the steel members",
                ru = "Коэффициент условий работы стальных элементов",
                min = "0.5",
                max = "1.1")
        @Nullable
        Double workingFactor,

        @Field(
                en = "Reliability factor for the structure's purpose",
                ru = "Коэффициент надёжности по назначению",
                min = "0.8",
                max = "1.2")
        @Nullable
        Double importanceFactor,

        @Field(
                en = "Span over its greatest deflection",
                ru = "Отношение пролёта к предельному прогибу",
                min = "150",
                max = "2000")
        @Nullable
        Double deflectionRatio) {

    /** Requires the materials that the sections are made of; the faults stand at this record. */
    void validate(List<MemberSection> sections, Faults faults) {
        if (steelStrength == null && sections.stream().anyMatch(MemberSection::ofSteel)) {
            faults.missing("steelStrength", "The case has steel sections. Give the design strength Ry.");
        }
        if (concreteModulus == null && !sections.stream().allMatch(MemberSection::ofSteel)) {
            faults.missing("concreteModulus", "The case has concrete sections. Give the initial modulus Eb.");
        }
    }
}
