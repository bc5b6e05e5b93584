package org.analab.analysis.preconditioner;

import java.util.List;

/** A tile with an even number of sides, all of which can be seen from its red nucleus. Its corners run anticlockwise. */
record Polygon(Node nucleus, List<Node> corners, int[] observations) {
    /** The colours of the nodes. Every triangle of a nucleus and one of its sides has all three. */
    enum Colour {
        RED,
        BLUE,
        GREEN
    }

    /** A nucleus or a corner: the centre of one tile in the tiling of its colour. */
    record Node(int number, Colour colour, double x, double y) {}

    Node corner(int index) {
        return corners.get(index % corners.size());
    }

    /** The node of this colour in the triangle on a side. */
    Node node(int side, Colour colour) {
        return colour == Colour.RED ? nucleus : corner(corner(side).colour == colour ? side : side + 1);
    }
}
