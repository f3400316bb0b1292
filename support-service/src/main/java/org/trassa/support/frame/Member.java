package org.trassa.support.frame;

/** A straight prismatic member. Its own x runs from start to end, and its own y lies a quarter turn anticlockwise. */
public record Member(int index, Node start, Node end, Stiffness stiffness, Hinges hinges) {
    public double length() {
        double run = end.x() - start.x();
        double rise = end.y() - start.y();
        return Math.sqrt(run * run + rise * rise);
    }

    double cosine() {
        return (end.x() - start.x()) / length();
    }

    double sine() {
        return (end.y() - start.y()) / length();
    }
}
