package org.trassa.model.support;

import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.orNone;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trassa.model.FaultCode;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Force;

/** A free-standing support of one or two columns, from its pipes down to its foundation. */
@AutoService(KindInput.class)
@Kind(name = "support.freestanding", en = "Free-standing pipe support", ru = "Отдельно стоящая опора под трубопроводы")
public record FreestandingInput(
        @Field(en = "Pipework", ru = "Трубопроводы") Pipework pipework,
        @Field(en = "Site", ru = "Площадка") RackSite site,
        @Field(en = "Geometry", ru = "Габариты") RackGeometry geometry,

        @Field(en = "Place in the block", ru = "Положение в температурном блоке")
        SupportPlace place,

        @Field(en = "Materials", ru = "Материалы") RackMaterials materials,

        @Field(en = "Section of the traverses", ru = "Сечение траверс")
        MemberSection traverse,

        @Field(
                en = "Weight of a traverse, from its catalogue",
                ru = "Вес траверсы по каталогу",
                above = "0 kN",
                max = "500 kN")
        @Nullable
        Force traverseWeight,

        @Field(en = "Columns", ru = "Колонны") RackColumns columns,

        @Field(en = "Pipe pinned to the support", ru = "Трубопровод, шарнирно закреплённый на опоре") @Nullable
        TiedPipe tiedPipe,

        @Field(en = "Foundation of each column", ru = "Фундамент каждой колонны") @Nullable
        RackFoundation foundation,

        @Field(en = "Earthquake at the site", ru = "Сейсмичность площадки") @Nullable
        RackEarthquake earthquake)
        implements KindInput {

    private static final double LEAST_COLUMN = 0.2;

    /** The height of a tier's traverse top above the column's base, in m. */
    public double level(int tierIndex) {
        return columns.height().metres()
                + traverse.depth().metres()
                - geometry.topHeight()
                + geometry.height(tierIndex);
    }

    @Override
    public void validate(Faults faults) {
        RackRules.validate(pipework, site, geometry, faults);
        place.validate(pipework, geometry, faults);
        traverse.refuseAngle(faults.at("traverse"));
        materials.validate(
                Stream.concat(Stream.of(traverse), columns.sections().stream()).toList(), faults.at("materials"));
        if (level(0) < LEAST_COLUMN) {
            faults.outOfRange("columns.height", "The column does not reach down past the lowest tier. Lengthen it.");
        }
        if (columns.bracing() != null && geometry.columnSpacing() == null) {
            faults.conflict(
                    "columns.bracing", "Bracing needs two columns. Give geometry.columnSpacing, or leave it out.");
        }
        if (place.anchors() && columns.lengthFactor() != null) {
            faults.conflict("columns.lengthFactor", "An anchor support has the factor 2 (5.15). Leave it out.");
        }
        if (foundation != null) {
            foundation.validate(columns, columns.section(), geometry, tiedPipe == null, faults.at("foundation"));
        }
        if (earthquake != null) {
            validateColumnShare(earthquake, faults);
        }
        if (tiedPipe != null) {
            validateTie(tiedPipe, faults);
        } else if (isSet(columns.hingedBase())) {
            faults.add(
                    "columns.hingedBase",
                    FaultCode.MECHANISM,
                    "The top of a hinged column is free to move along the route. Give tiedPipe, or fix the base.");
        }
    }

    private void validateColumnShare(RackEarthquake site, Faults faults) {
        boolean needed = place.anchors() && geometry.columnSpacing() != null;
        if (needed && site.columnShare() == null) {
            faults.missing(
                    "earthquake.columnShare",
                    "Two columns of an anchor support share the force by fig. 26. Read it there and give it.");
        } else if (!needed && site.columnShare() != null) {
            faults.conflict(
                    "earthquake.columnShare",
                    "Only two columns of an anchor support share a force along the route (4.40). Leave it out.");
        }
    }

    private void validateTie(TiedPipe tie, Faults faults) {
        List<RackPipe> pipes = orNone(pipework.pipes());
        if (place.anchors()) {
            faults.conflict(
                    "tiedPipe", "An anchor support holds all its pipes still. Leave it out, or change the role.");
        } else if (tie.pipe() < 1 || tie.pipe() > pipes.size()) {
            faults.outOfRange("tiedPipe.pipe", "The case lists {} pipes.", pipes.size());
        } else if (pipes.get(tie.pipe() - 1).temperature().celsius() < 0 && tie.hottestMonth() == null) {
            faults.missing(
                    "tiedPipe.hottestMonth",
                    "A pipe that works below 0 degC starts from the hottest month (4.16). Give it.");
        }
    }
}
