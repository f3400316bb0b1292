package org.trassa.support.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trassa.support.loads.Racks.printed;
import static org.trassa.support.loads.Racks.same;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trassa.calc.Entry;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.support.MemberSection;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.text.Text;

class SteelCheckTest {
    private static final RackMaterials MATERIALS = new RackMaterials(null, new Pressure(240e3), 0.9, 0.95, null);
    private static final double ALLOWED = 240e3 * 0.9 / 0.95;

    private static Section section(
            MemberSection.Profile shape, double depth, double width, double wall, double flange) {
        return Section.of(
                new MemberSection(
                        shape,
                        new Length(depth),
                        width > 0 ? new Length(width) : null,
                        new Length(wall),
                        flange > 0 ? new Length(flange) : null),
                MATERIALS,
                Worksheet.summary());
    }

    private static Entry.Check check(String id, Section section, Restraint restraint, MemberForces forces) {
        Worksheet sheet = Worksheet.summary();
        SteelCheck.check(section, restraint, List.of(forces), MATERIALS, sheet);
        return sheet.findings().checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static double factor(double slenderness) {
        return SteelCheck.bucklingFactor(slenderness, 240e3, Worksheet.summary());
    }

    @Test
    void anAngleHasTheLeastInertiaOfItsTwoRectangles() {
        double area = 0.007 * 0.193;
        double centroid = (0.1 * 0.007 * 0.05 + 0.093 * 0.007 * 0.0035) / area;
        double inertia = (0.007 * 1e-3 + 0.093 * Math.pow(0.007, 3)) / 3 - area * centroid * centroid;
        double product = 0.007 * 0.007 * (2 * 0.01 - 0.007 * 0.007) / 4 - area * centroid * centroid;
        same(section(MemberSection.Profile.ANGLE, 0.1, 0, 0.007, 0).inertia(), inertia + product);
    }

    @Test
    void aBoxHasTheInertiaOfItsOutlineSummedInStrips() {
        double inertia = 0;
        for (int i = 0; i < 10_000; i++) {
            double height = 0.1 * (i + 0.5) / 10_000;
            double intoCorner = Math.max(height - 0.088, 0);
            double outer = 0.048 + Math.sqrt(0.012 * 0.012 - intoCorner * intoCorner);
            double inner = height > 0.094 ? 0 : 0.048 + Math.sqrt(0.006 * 0.006 - intoCorner * intoCorner);
            inertia += 4 * (outer - inner) * height * height * 1e-5;
        }
        assertThat(section(MemberSection.Profile.BOX, 0.2, 0.12, 0.006, 0).inertia())
                .isCloseTo(inertia, withinPercentage(0.02));
    }

    @Test
    void theBucklingFactorFallsAndStaysBelowEuler() {
        double reduced = 100 * Math.sqrt(240 / 2.06e5);
        printed(reduced, "3.413");
        printed(factor(100), "0.542");
        for (double slenderness = 1; slenderness < 2000; slenderness += 0.5) {
            assertThat(factor(slenderness))
                    .isLessThanOrEqualTo(1.000001 * Math.PI * Math.PI * 2.06e5 / 240 / (slenderness * slenderness));
            assertThat(factor(slenderness + 0.5) - factor(slenderness)).isBetween(-0.01, 0.003);
        }
    }

    @Test
    void aBeamColumn() {
        Section tube = section(MemberSection.Profile.TUBE, 0.2, 0, 0.006, 0);
        double area = Math.PI * 0.194 * 0.006;
        double inertia = Math.PI * (0.0016 - Math.pow(0.188, 4)) / 64;
        double euler = Math.PI * Math.PI * 2.06e8 * inertia;
        Restraint restraint = Restraint.of(Restraint.Duty.MAIN, 7, 4);
        MemberForces forces = new MemberForces(Text.verbatim("set"), 320, 9, 4, 20, 5, 3);
        same(check("stress", tube, restraint, forces).demand(), 320 / area + 13 * 0.1 / inertia);
        same(check("shear", tube, restraint, forces).demand(), 2 * 25 / area + 3 * 0.1 / (2 * inertia));
        same(check("shear", tube, restraint, forces).capacity(), 0.58 * ALLOWED);
        double axial = 320 / (factor(7 / Math.sqrt(inertia / area)) * area);
        same(
                check("buckling", tube, restraint, forces).demand(),
                axial + 0.1 / inertia * (9 / (1 - 320 * 49 / euler) + 4 / (1 - 320 * 16 / euler)));
        same(check("slenderness", tube, restraint, forces).capacity(), 180 - 60 * axial / ALLOWED);
    }

    @Test
    void aLongOpenBeamBucklesSideways() {
        Section beam = section(MemberSection.Profile.I_BEAM, 0.4, 0.15, 0.008, 0.012);
        MemberForces bending = new MemberForces(Text.verbatim("set"), 0, 100, 0, 0, 0, 0);
        assertThat(check("buckling", beam, new Restraint(Restraint.Duty.MAIN, 8, 8, 1), bending)
                        .passed())
                .isTrue();
        double sideways = 2.06e8 * beam.inertiaAcross();
        double critical = Math.PI
                / 8
                * Math.sqrt(sideways
                        * (2.06e8 / 2.6 * beam.torsionConstant() + Math.pow(Math.PI / 8 * 0.194, 2) * sideways));
        Entry.Check free = check("buckling", beam, Restraint.of(Restraint.Duty.MAIN, 8, 8), bending);
        assertThat(100 * 240e3 / free.demand()).isBetween(0.75 * critical, critical);
    }

    @Test
    void barsHaveTheirOwnLimits() {
        Section angle = section(MemberSection.Profile.ANGLE, 0.1, 0, 0.007, 0);
        MemberForces pressed = MemberForces.axial(Text.verbatim("set"), 5);
        same(
                check("slenderness", angle, Restraint.of(Restraint.Duty.WEB, 3, 3), pressed)
                        .capacity(),
                180);
        same(
                check("slenderness", angle, Restraint.of(Restraint.Duty.BRACE, 3, 3), pressed)
                        .capacity(),
                200);
        same(
                check(
                                "slenderness",
                                angle,
                                Restraint.of(Restraint.Duty.MAIN, 3, 3),
                                MemberForces.axial(Text.verbatim("set"), -5))
                        .capacity(),
                400);
        same(
                check("buckling", angle, Restraint.of(Restraint.Duty.WEB, 3, 3), pressed)
                        .capacity(),
                0.75 * ALLOWED);
    }
}
