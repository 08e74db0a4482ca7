package org.exponentiality.numerics.internal.convex;

import java.util.ArrayList;
import java.util.List;

/** A part of the simplex: so many values in each of some ranges. Its transform is a product of powers of M(s, u). */
record Piece(Summand g, List<Group> groups, double logArrangements) {
    record Group(int count, List<Panel> panels) {}

    /** Returns the samples that lie wholly within a range. */
    static Piece within(Range range, Summand g) {
        return new Piece(g, List.of(new Group(g.n(), range.panels(g))), 0);
    }

    /** Returns the samples with one value in a range of its own, and the others in a lower one. */
    static Piece withOneIn(Range own, Range others, Summand g) {
        return new Piece(
                g, List.of(new Group(g.n() - 1, others.panels(g)), new Group(1, own.panels(g))), Math.log(g.n()));
    }

    /** Returns each group's nodes under a tilt, for frequencies up to ω and ν. */
    List<Nodes> nodes(double s, double u, double omega, double nu) {
        List<Nodes> nodes = new ArrayList<>();
        groups.forEach(group -> nodes.add(new Nodes(group.panels, group.count, s, u, omega, nu)));
        return nodes;
    }
}
