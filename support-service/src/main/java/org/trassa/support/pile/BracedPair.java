package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Area;
import org.trassa.model.support.BracedPilesInput;
import org.trassa.model.support.Pile;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.Plane;
import org.trassa.support.foundation.Sections;
import org.trassa.support.frame.Stiffness;

/** A braced pair in its ground, worked by the formulas of 5.25 and as an elastic frame. The worse of them counts. */
final class BracedPair {
    private static final double STEEL_MODULUS = 2.06e8;
    private static final Localized FORMULAS = Text.of("formulas of 5.25", "по формулам п. 5.25");
    private static final Localized TOP = Text.of("Top", "Верх");
    private static final Localized ABOVE_UPPER = Text.of("Above the upper joint", "Над верхним узлом");
    private static final Localized BELOW_UPPER = Text.of("Below the upper joint", "Под верхним узлом");
    private static final Localized ABOVE_LOWER = Text.of("Above the lower joint", "Над нижним узлом");
    private static final Localized BELOW_LOWER = Text.of("Below the lower joint", "Под нижним узлом");

    private final PileInGround ground;
    private final BracedPanel panel;
    private final BracedPanel.Shares shares;
    private final double criticalLoad;
    private final List<BracedFrame> frames = new ArrayList<>();

    BracedPair(BracedPilesInput input, PileInGround ground, BracedPanel panel, Worksheet sheet) {
        this.ground = ground;
        this.panel = panel;
        shares = panel.shares(sheet);
        LateralPile across = ground.in(Plane.Y);
        criticalLoad = sheet.step("Buckling load of the pair", "Критическая сила двух стоек", MANUAL.at("5.25 (15)"))
                .formula("N_cr = 2 * eta * EI / (h_2 + h_3)^2", KN)
                .with("eta", panel.bucklingFactor(sheet))
                .with("EI", across.stiffness())
                .with("h_2", panel.panel())
                .with("h_3", panel.head())
                .publish("criticalLoad");

        Worksheet springs = sheet.under(Text.of("Springs at the ground", "Упругие опоры в уровне грунта"));
        Pile pile = input.pile();
        Stiffness section = new Stiffness(
                pile.elasticModulus().kilopascals() * Sections.area(pile, MANUAL.at("5.24"), springs),
                across.stiffness());
        Area area = input.bracing().area();
        if (area == null) {
            sheet.defaultUsed(
                    "bracing.area",
                    Text.of("diagonals as stiff as the piles", "раскосы равны сваям по продольной жёсткости"),
                    MANUAL.at("5.25"));
        }
        double brace = area == null ? section.axial() : STEEL_MODULUS * area.squareMetres();
        HeadStiffness feet = HeadStiffness.of(across, 0, springs);
        frames.add(BracedFrame.of(
                Text.of("frame on elastic ground", "рама на упругом основании"),
                panel,
                new BracedFrame.Parts(section, brace, feet, OptionalDouble.empty()),
                sheet));
        OptionalDouble vertical = AxialStiffness.of(pile, ground, 0, springs);
        if (vertical.isPresent()) {
            frames.add(BracedFrame.of(
                    Text.of("frame whose piles settle", "рама с осадкой свай"),
                    panel,
                    new BracedFrame.Parts(section, brace, feet, vertical),
                    sheet));
        }
    }

    /** The vertical load in kN on the whole support at which (15) has no answer. */
    double criticalLoad() {
        return criticalLoad;
    }

    /** The displacement of the top under a combination whose vertical load is below the critical one. */
    double serviceDisplacement(ForceSet set, double loadFactor, Worksheet sheet) {
        Worksheet across = sheet.under(Plane.Y);
        double braceShear = panel.braceShear(shares, set.shearY(), across);
        panel.braceForce(braceShear, across).publish("braceForce");
        BracedPanel.Forces forces = panel.forces(set.shearY(), braceShear, set.momentY(), across);
        double byFormulas =
                panel.sway(forces, ground.in(Plane.Y).under(forces.shear(), forces.groundMoment(), across), across);
        double asFrame = across.step(
                        "Displacement of the top as a frame", "Перемещение верха по расчёту рамы", MANUAL.at("5.24"))
                .formula("u_F = H * max(u_1)", M)
                .with("H", set.shearY())
                .withAll("u_1", frames.stream().mapToDouble(BracedFrame::sway).toArray())
                .publish("frameDisplacementY");
        double topY = across.step("Displacement of the top", "Перемещение верха", MANUAL.at("5.25 (15)"))
                .formula("u_a = max(abs(u_H), abs(u_F)) / (1 - max(N, 0) / N_cr)", M)
                .with("u_H", byFormulas)
                .with("u_F", asFrame)
                .with("N", set.axial())
                .with("N_cr", criticalLoad)
                .publish("topDisplacementY");
        Worksheet along = sheet.under(Plane.X);
        double topX = ground.topDisplacement(
                alongRoute(set, along), set.momentX() / 2, ground.in(Plane.X).stiffness(), along);
        return TopSway.inService(topX, topY, loadFactor, sheet);
    }

    /** Publishes the force for the design of the diagonals, and warns where the formulas of 5.25 fall short of it. */
    void greatestBraceForce(ForceSet set, Worksheet whole) {
        Worksheet sheet = whole.under(set.name());
        double byFormulas = panel.braceShear(shares, set.shearY(), sheet);
        double greatest = sheet.step(
                        "Greatest horizontal force of a diagonal",
                        "Наибольшая горизонтальная составляющая усилия в раскосе",
                        MANUAL.at("5.24, 5.25"))
                .formula("S_max = max(abs(S), abs(H) * max(S_1))", KN)
                .with("S", byFormulas)
                .with("H", set.shearY())
                .withAll(
                        "S_1",
                        frames.stream().mapToDouble(BracedFrame::braceShear).toArray())
                .compute();
        panel.braceForce(greatest, sheet).publish("maxBraceForce");
        if (greatest > Math.abs(byFormulas)) {
            sheet.warn(
                    "Table 6 takes the piles as clamped at the ground. On elastic ground the diagonals take {} times as much, and the moment at the lower joints changes with it. The checks and designForces cover both.",
                    "Табл. 6 предполагает заделку свай в уровне грунта. На упругом основании усилие в раскосах больше в {} раза, меняется и момент в нижних узлах. Проверки и designForces учитывают обе схемы.",
                    greatest / Math.abs(byFormulas));
        }
    }

    /** Both piles under a combination, by each scheme. */
    List<LoadedPile> piles(ForceSet set) {
        List<LoadedPile> piles = new ArrayList<>();
        BentPile along = alongRoute(set, Worksheet.summary());
        addBoth(piles, set, along, FORMULAS, panel.braceShear(shares, set.shearY(), Worksheet.summary()));
        if (set.shearY() != 0) {
            frames.forEach(frame -> addBoth(piles, set, along, frame.name(), set.shearY() * frame.braceShear()));
        }
        return piles;
    }

    private BentPile alongRoute(ForceSet set, Worksheet sheet) {
        return ground.underHead(Plane.X, set.shearX() / 2, set.momentX() / 2, sheet);
    }

    private void addBoth(List<LoadedPile> piles, ForceSet set, BentPile along, Localized scheme, double braceShear) {
        Worksheet scratch = Worksheet.summary();
        BracedPanel.Forces forces = panel.forces(set.shearY(), braceShear, set.momentY(), scratch);
        BentPile across = ground.in(Plane.Y).under(forces.shear(), forces.groundMoment(), scratch);
        for (int side : new int[] {-1, 1}) {
            Text name = Text.of("{}; {}; pile {}", "{}; {}; свая {}", set.name(), scheme, side < 0 ? 1 : 2);
            double atTop = set.axial() / 2 + side * set.momentY() / panel.spacing();
            double atFoot = set.axial() / 2 + side * forces.couple();
            double inPanel = (atTop + atFoot) / 2;
            double panelShear = forces.shear() - braceShear;
            Cut cut = (title, drop, axial, shear, moment) -> new LoadedPile.Station(
                    title,
                    drop - panel.height(),
                    new ForceSet(
                            name, axial, set.shearX() / 2, shear, (set.momentX() + set.shearX() * drop) / 2, moment));
            double lower = panel.head() + panel.panel();
            piles.add(new LoadedPile(
                    name,
                    atFoot,
                    along,
                    across,
                    List.of(
                            cut.at(TOP, 0, atTop, forces.shear(), 0),
                            cut.at(ABOVE_UPPER, panel.head(), atTop, forces.shear(), forces.upperMoment()),
                            cut.at(BELOW_UPPER, panel.head(), inPanel, panelShear, forces.upperMoment()),
                            cut.at(ABOVE_LOWER, lower, inPanel, panelShear, forces.lowerMoment()),
                            cut.at(BELOW_LOWER, lower, atFoot, forces.shear(), forces.lowerMoment()))));
        }
    }

    /** Makes the section that lies this far below the top from its forces in the braced plane. */
    @FunctionalInterface
    private interface Cut {
        LoadedPile.Station at(Localized title, double drop, double axial, double shear, double moment);
    }
}
