package org.trassa.seismic.beam;

/** A round cross-section: its outer diameter in m, the wall's area in m2 and its second moment in m4. */
public record Tube(double outerDiameter, double area, double inertia) {
    public static Tube plain(double outerDiameter, double wallThickness) {
        double bore = outerDiameter - 2 * wallThickness;
        double area = Math.PI * (outerDiameter - wallThickness) * wallThickness;
        return new Tube(outerDiameter, area, area * (outerDiameter * outerDiameter + bore * bore) / 16);
    }

    /** The radius of the thin ring that has the same area and second moment. */
    double ringRadius() {
        return Math.sqrt(2 * inertia / area);
    }
}
