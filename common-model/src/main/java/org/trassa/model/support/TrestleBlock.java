package org.trassa.model.support;

import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;

/** A temperature block along the route. Positions are measured from its start. */
public record TrestleBlock(
        @Field(en = "Position on the route", ru = "Положение блока на трассе")
        BlockPosition position,

        @Field(
                en = "Spans between the supports",
                ru = "Пролёты между опорами",
                min = "3 m",
                max = "60 m",
                maxItems = 60)
        List<Length> spans,

        @Field(en = "Overhang at each end", ru = "Консоль на каждом конце блока", min = "0 m", max = "12 m") @Nullable
        Length overhang,

        @Field(en = "Anchor support", ru = "Анкерная опора") @Nullable
        Anchor anchor,

        @Field(en = "A branch leaves at every support", ru = "Поперечное ответвление на каждой опоре") @Nullable
        Boolean branchAtEverySupport,

        @Field(en = "Branches", ru = "Поперечные ответвления", minItems = 0, maxItems = 20) @Nullable
        List<Branch> branches,

        @Field(
                en = "Share of a branch's force on one unbraced column",
                ru = "Доля нагрузки от ответвления на одну колонну без связей",
                min = "0.5",
                max = "1")
        @Nullable
        Double branchShare)
        implements Validated {

    /** The support that takes the block's load along the route. */
    public record Anchor(
            @Field(en = "Number of the support, from 1", ru = "Номер опоры, с 1", min = "1", max = "61")
            int support,

            @Field(en = "Section of its columns", ru = "Сечение её колонн")
            MemberSection section) {}

    /** Pipes that leave the trestle sideways. */
    public record Branch(
            @Field(
                    en = "Distance from the block's start",
                    ru = "Расстояние от начала блока",
                    min = "0 m",
                    max = "4000 m")
            Length position,

            @Field(
                    en = "Its load per metre over the main trestle's",
                    ru = "Отношение нагрузки на 1 м ответвления к нагрузке основной эстакады",
                    min = "0",
                    max = "5")
            double loadRatio,

            @Field(
                    en = "Normative force across the route",
                    ru = "Нормативная поперечная нагрузка",
                    min = "0 kN",
                    max = "5 MN")
            @Nullable
            Force force) {}

    /** The positions of the supports, in m. */
    public List<Double> supports() {
        List<Double> positions = new ArrayList<>(List.of(sizeOr(overhang, 0)));
        for (Length span : spans) {
            positions.add(positions.get(positions.size() - 1) + span.metres());
        }
        return positions;
    }

    public double length() {
        return supports().get(spans.size()) + sizeOr(overhang, 0);
    }

    @Override
    public void validate(Faults faults) {
        if (anchor != null) {
            anchor.section().refuseAngle(faults.at("anchor").at("section"));
            if (anchor.support() > spans.size() + 1) {
                faults.outOfRange("anchor.support", "The block has {} supports.", spans.size() + 1);
            }
        }
        if (sizeOr(overhang, 0) > 0 && sizeOr(overhang, 0) < 0.5) {
            faults.outOfRange("overhang", "An overhang is 0.5 m or more. Leave out a shorter one.");
        }
        List<Branch> listed = orNone(branches);
        for (int i = 0; i < listed.size(); i++) {
            if (listed.get(i).position().metres() > length() + RackGeometry.SAME_LENGTH) {
                faults.at("branches").at(i).outOfRange("position", "The block is {} m long.", length());
            }
        }
        if (branchShare != null && listed.isEmpty() && !isSet(branchAtEverySupport)) {
            faults.conflict("branchShare", "The block has no branch. Leave it out.");
        }
    }
}
