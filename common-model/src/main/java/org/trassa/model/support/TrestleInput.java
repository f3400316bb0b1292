package org.trassa.model.support;

import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.sizeOr;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trassa.model.FaultCode;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Temperature;
import org.trassa.model.quantity.ThermalExpansion;

/** One temperature block of a pipe trestle, from its pipes down to its foundations. */
@AutoService(KindInput.class)
@Kind(
        name = "support.trestle",
        en = "Temperature block of a pipe trestle",
        ru = "Температурный блок эстакады под трубопроводы")
public record TrestleInput(
        @Field(en = "Pipework", ru = "Трубопроводы") Pipework pipework,
        @Field(en = "Site", ru = "Площадка") RackSite site,

        @Field(en = "Climate temperatures", ru = "Климатические температуры") @Nullable
        Climate climate,

        @Field(en = "Geometry", ru = "Габариты") RackGeometry geometry,
        @Field(en = "Block", ru = "Температурный блок") TrestleBlock block,
        @Field(en = "Materials", ru = "Материалы") RackMaterials materials,

        @Field(en = "Section of the ordinary traverses", ru = "Сечение рядовых траверс")
        MemberSection traverse,

        @Field(en = "Section of the traverses with fixed pipes", ru = "Сечение усиленных траверс") @Nullable
        MemberSection anchorTraverse,

        @Field(en = "Span", ru = "Пролётное строение") TrestleSpan span,

        @Field(en = "Frame over the columns", ru = "Надколонник") @Nullable
        Overframe frame,

        @Field(en = "Columns", ru = "Колонны") RackColumns columns,

        @Field(en = "Foundation of each column", ru = "Фундамент каждой колонны") @Nullable
        RackFoundation foundation,

        @Field(en = "Foundation of each column of the anchor support", ru = "Фундамент каждой колонны анкерной опоры")
        @Nullable
        RackFoundation anchorFoundation,

        @Field(en = "Setting", ru = "Условия прокладки") @Nullable
        TrestleSetting setting,

        @Field(en = "Earthquake at the site", ru = "Сейсмичность площадки") @Nullable
        RackEarthquake earthquake)
        implements KindInput {

    private static final double MOST_PANELS = 1500;
    private static final double TIER_TO_CHORD = 0.6;

    /** The air temperatures between which the span moves (4.3, 5.5). */
    public record Climate(
            @Field(
                    en = "Normative temperature of the warm season",
                    ru = "Нормативная температура в тёплое время года",
                    min = "5 degC",
                    max = "70 degC")
            Temperature warm,

            @Field(
                    en = "Normative temperature of the cold season",
                    ru = "Нормативная температура в холодное время года",
                    min = "-70 degC",
                    max = "5 degC")
            Temperature cold,

            @Field(
                    en = "Thermal expansion of the span",
                    ru = "Коэффициент температурного расширения пролётного строения",
                    min = "7e-6 1/K",
                    max = "20e-6 1/K")
            @Nullable
            ThermalExpansion expansion) {}

    /** The rigid steel frame that stands hinged on a support's columns. */
    public record Overframe(
            @Field(en = "Section of its posts and girders", ru = "Сечение стоек и ригелей")
            MemberSection section,

            @Field(
                    en = "Height from the hinges to the lowest girder",
                    ru = "Высота от шарниров до нижнего ригеля",
                    min = "0.1 m",
                    max = "1 m")
            @Nullable
            Length stub) {}

    /** Whether there is more than one level above the columns, and so a frame. */
    public boolean needsFrame() {
        return span.truss() != null || geometry.tiers().size() > 1;
    }

    /** Whether note 1 of 5.4 lets the climate's temperature be left out. */
    public boolean mayOmitClimate() {
        boolean steel = span.ofSteel() && columns.section().ofSteel();
        double length = block.length();
        return isSet(columns.hingedBase())
                || (steel ? length < 100 - RackGeometry.SAME_LENGTH : length <= 48 + RackGeometry.SAME_LENGTH);
    }

    @Override
    public void validate(Faults faults) {
        RackRules.validate(pipework, site, geometry, faults);
        RackRules.validateTrestle(pipework, geometry, faults);
        validateSections(faults);
        validateLengths(faults);
        validateFoundations(faults);
        if (climate == null && !mayOmitClimate()) {
            faults.missing(
                    "climate", "A block {} m long must be worked for the climate's temperature (5.4).", block.length());
        }
        if (block.anchor() == null && isSet(columns.hingedBase())) {
            faults.add(
                    "columns.hingedBase",
                    FaultCode.MECHANISM,
                    "On hinged columns the span is free to move along the route. Give block.anchor, or fix the bases.");
        }
        if (block.anchor() == null && columns.lengthFactor() != null) {
            faults.conflict("columns.lengthFactor", "Without an anchor support the factor is 2 (5.15). Leave it out.");
        }
        if (block.branchShare() != null && columns.bracing() != null) {
            faults.conflict("block.branchShare", "Braced columns take a branch as one truss. Leave it out.");
        }
        if (anchorTraverse != null
                && pipework.pipes() == null
                && pipework.figuresOrNone().fixedSpan() == null) {
            faults.missing(
                    "pipework.figures",
                    "The traverse with fixed pipes needs fixedCantilever and fixedSpan from fig. 22 b.");
        }
    }

    private void validateSections(Faults faults) {
        List<MemberSection> sections = new ArrayList<>(columns.sections());
        sections.add(traverse);
        traverse.refuseAngle(faults.at("traverse"));
        if (anchorTraverse != null) {
            sections.add(anchorTraverse);
            anchorTraverse.refuseAngle(faults.at("anchorTraverse"));
        }
        if (frame != null) {
            sections.add(frame.section());
            frame.section().requireSteel(faults.at("frame").at("section"));
            frame.section().refuseAngle(faults.at("frame").at("section"));
            if (!needsFrame()) {
                faults.conflict("frame", "One tier of beams lies straight on its columns. Leave out the frame.");
            }
        }
        Optional.ofNullable(span.beam()).ifPresent(sections::add);
        Optional.ofNullable(span.truss())
                .map(TrestleSpan.Truss::sections)
                .map(TrestleSpan.Bars::topChord)
                .ifPresent(sections::add);
        Optional.ofNullable(block.anchor()).map(TrestleBlock.Anchor::section).ifPresent(sections::add);
        materials.validate(sections, faults.at("materials"));
    }

    private void validateFoundations(Faults faults) {
        if (foundation != null) {
            foundation.validate(
                    columns, columns.section(), geometry, !isSet(columns.hingedBase()), faults.at("foundation"));
        }
        TrestleBlock.Anchor anchor = block.anchor();
        if (anchorFoundation != null && anchor == null) {
            faults.conflict("anchorFoundation", "The block has no anchor support. Give block.anchor, or leave it out.");
        } else if (anchorFoundation != null && anchor != null) {
            anchorFoundation.validate(columns, anchor.section(), geometry, true, faults.at("anchorFoundation"));
        }
    }

    private void validateLengths(Faults faults) {
        double spacing = geometry.traverseSpacing().metres();
        for (int i = 0; i < block.spans().size(); i++) {
            if (misfits(block.spans().get(i).metres(), spacing)) {
                faults.at("block")
                        .at("spans")
                        .at(i)
                        .conflict("", "A span must be a whole number of traverse spacings, {} m each.", spacing);
            }
        }
        TrestleSpan.Truss truss = span.truss();
        if (truss == null) {
            return;
        }
        double panel = truss.panel().metres();
        if (misfits(spacing, panel) || misfits(sizeOr(block.overhang(), 0), panel)) {
            faults.conflict(
                    "span.truss.panel",
                    "Traverses stand at the truss's nodes (5.12): their spacing and the overhang must be whole numbers of panels of {} m.",
                    panel);
        } else if (block.length() / panel > MOST_PANELS) {
            faults.outOfRange("span.truss.panel", "The block has {} panels; the most is 1500.", block.length() / panel);
        }
        double between = geometry.topHeight() - geometry.height(0);
        if (geometry.tiers().size() > 1 && Math.abs(between - truss.depth().metres()) > TIER_TO_CHORD) {
            faults.conflict(
                    "span.truss.depth",
                    "The outer tiers lie on the chords and are {} m apart. The depth must be within 0.6 m of that.",
                    between);
        }
    }

    private static boolean misfits(double length, double module) {
        return Math.abs(length - module * Math.rint(length / module)) > RackGeometry.SAME_LENGTH;
    }
}
