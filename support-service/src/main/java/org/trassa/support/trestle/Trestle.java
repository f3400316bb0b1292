package org.trassa.support.trestle;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.MemberSection;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.support.TrestleInput;
import org.trassa.model.support.TrestleSpan;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.loads.Rack;
import org.trassa.support.member.MemberForces;
import org.trassa.support.member.Section;
import org.trassa.support.member.Traverse;
import org.trassa.support.member.TraverseLoads;

/** The kind support.trestle: one temperature block, member by member from the traverses to the foundations. */
@AutoService(Discoverable.class)
public final class Trestle implements Calculation<TrestleInput> {
    private static final int MOST_IN_STUDY = 250;
    private static final Localized TRAVERSE = Text.of("Ordinary traverse", "Рядовая траверса");
    private static final Localized ANCHOR_TRAVERSE = Text.of("Traverse with fixed pipes", "Усиленная траверса");

    @Override
    public Class<TrestleInput> inputType() {
        return TrestleInput.class;
    }

    @Override
    public int studyCap(TrestleInput input) {
        return MOST_IN_STUDY;
    }

    @Override
    public void calculate(TrestleInput input, Worksheet sheet) {
        TrestleLoads loads = TrestleLoads.of(input, sheet);
        TrestleSpan.Truss truss = input.span().truss();
        double strutForce = truss != null
                ? TrussSpans.design(loads, truss, sheet)
                : BeamSpans.design(
                        loads,
                        requireNonNull(input.span().beam()),
                        sheet.part("beam", Text.of("Beams", "Балки пролётного строения")));
        MemberForces traverse = traverses(loads, strutForce, sheet);
        if (input.needsFrame()) {
            FrameDesign.write(loads, traverse, sheet.part("frame", Text.of("Frame over the columns", "Надколонник")));
        }
        TrestleSupports.design(loads, sheet);
        TrestleLayout.check(loads, sheet);
    }

    /** Returns the forces of the ordinary traverse that is bent most along the route. */
    private static MemberForces traverses(TrestleLoads loads, double strutForce, Worksheet sheet) {
        TrestleInput input = loads.input();
        Rack rack = loads.rack();
        Traverse ordinary = traverse(loads, input.traverse(), sheet.part("traverse", TRAVERSE));
        List<MemberForces> forces = new ArrayList<>();
        for (int tier = 0; tier < rack.tiers(); tier++) {
            forces.add(ordinary.design(
                    TraverseLoads.sliding(loads.layout(), tier, rack.stance(), strutForce),
                    rack.tierSheet(tier, sheet).part("traverse", TRAVERSE)));
        }
        if (loads.layout().fixed(0).isEmpty()) {
            sheet.notChecked(
                    "The traverses with fixed pipes: pipework.figures gives no fixedCantilever and fixedSpan",
                    "Усиленные траверсы: в pipework.figures не заданы fixedCantilever и fixedSpan",
                    MANUAL.at("4.25, fig. 22"));
        } else {
            if (input.anchorTraverse() == null) {
                sheet.defaultUsed(
                        "anchorTraverse",
                        Text.of("the section of the ordinary traverses", "сечение рядовых траверс"),
                        MANUAL.at("3.11"));
            }
            Traverse strong = traverse(
                    loads,
                    Objects.requireNonNullElse(input.anchorTraverse(), input.traverse()),
                    sheet.part("anchorTraverse", ANCHOR_TRAVERSE));
            for (int tier = 0; tier < rack.tiers(); tier++) {
                strong.design(
                        TraverseLoads.fixed(loads.layout(), tier, rack.stance(), strutForce),
                        rack.tierSheet(tier, sheet).part("anchorTraverse", ANCHOR_TRAVERSE));
            }
        }
        return Governing.of(forces, MemberForces::momentAcross);
    }

    private static Traverse traverse(TrestleLoads loads, MemberSection section, Worksheet sheet) {
        RackMaterials materials = loads.input().materials();
        return new Traverse(loads.rack().stance(), Section.of(section, materials, sheet), null, materials, sheet);
    }
}
