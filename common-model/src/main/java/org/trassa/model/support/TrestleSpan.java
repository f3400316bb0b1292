package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** The two lines of beams or trusses that carry the traverses. */
public record TrestleSpan(
        @Field(
                en = "Own weight on one line, with bracing, traverses and frames",
                ru = "Собственный вес на одну ферму или ряд балок со связями, траверсами и надколонниками",
                min = "0.1 kN/m",
                max = "100 kN/m")
        LineLoad selfWeight,

        @Field(
                en = "Load factor of that weight",
                ru = "Коэффициент надёжности по собственному весу",
                min = "1.05",
                max = "1.3")
        @Nullable
        Double selfWeightFactor,

        @Field(en = "Beams, a pair to each tier", ru = "Балки, по две на ярус") @Nullable
        MemberSection beam,

        @Field(en = "Steel trusses", ru = "Стальные фермы") @Nullable
        Truss truss)
        implements Validated {

    /** A truss with parallel chords, posts, and diagonals that fall away from the supports. */
    public record Truss(
            @Field(en = "Depth between the chords", ru = "Высота по осям поясов", min = "0.5 m", max = "8 m")
            Length depth,

            @Field(en = "Panel length", ru = "Длина панели", min = "1 m", max = "6 m")
            Length panel,

            @Field(en = "Continuous over the supports", ru = "Неразрезная")
            boolean continuous,

            @Field(en = "Sections", ru = "Сечения стержней") @Nullable
            Bars sections) {}

    /** The sections of the vertical and the bracing trusses. */
    public record Bars(
            @Field(en = "Top chord", ru = "Верхний пояс") MemberSection topChord,
            @Field(en = "Bottom chord", ru = "Нижний пояс") MemberSection bottomChord,
            @Field(en = "Diagonals", ru = "Раскосы") MemberSection diagonal,
            @Field(en = "Posts", ru = "Стойки") MemberSection post,

            @Field(en = "Diagonals of the bracing trusses", ru = "Раскосы связевых ферм")
            MemberSection brace,

            @Field(
                    en = "Ties that hold the chords midway between traverses",
                    ru = "Распорки, раскрепляющие пояса посередине между траверсами")
            @Nullable
            MemberSection tie)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            topChord.requireSteel(faults.at("topChord"));
            bottomChord.requireSteel(faults.at("bottomChord"));
            diagonal.requireSteel(faults.at("diagonal"));
            post.requireSteel(faults.at("post"));
            brace.requireSteel(faults.at("brace"));
            if (tie != null) {
                tie.requireSteel(faults.at("tie"));
            }
        }
    }

    /** The structural depth, in m. */
    public double depth() {
        return truss != null
                ? truss.depth().metres()
                : beam == null ? Double.NaN : beam.depth().metres();
    }

    public boolean ofSteel() {
        return beam == null || beam.ofSteel();
    }

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("beam", beam, "truss", truss);
        if (beam != null) {
            beam.refuseAngle(faults.at("beam"));
        }
    }
}
