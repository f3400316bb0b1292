package org.trassa.support.frame;

/** The ways in which a node can move: x to the right, y up, and rotation anticlockwise. */
public enum Direction {
    X(0, "move sideways"),
    Y(1, "move up and down"),
    ROTATION(2, "rotate");

    static final int COUNT = 3;

    private final int offset;
    private final String motion;

    Direction(int offset, String motion) {
        this.offset = offset;
        this.motion = motion;
    }

    static Direction ofFreedom(int freedom) {
        return switch (freedom % COUNT) {
            case 0 -> X;
            case 1 -> Y;
            default -> ROTATION;
        };
    }

    int offset() {
        return offset;
    }

    String motion() {
        return motion;
    }
}
