package org.trassa.support.frame;

/** A joint of a {@link Frame}. Its name is what a user reads if the joint turns out to be loose. */
public record Node(int index, String name, double x, double y) {
    int freedom(Direction direction) {
        return Direction.COUNT * index + direction.offset();
    }
}
