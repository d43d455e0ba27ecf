package org.camber.reference.internal.grid;

import java.util.Arrays;

/** A box of a lattice's nodes, from a first to a last position on each axis. It is empty where the last comes first. */
final class LatticeBlock {
    private final int[] first;
    private final int[] last;

    LatticeBlock(int[] first, int[] last) {
        this.first = first.clone();
        this.last = last.clone();
    }

    int first(int axis) {
        return first[axis];
    }

    int last(int axis) {
        return last[axis];
    }

    /** The nodes whose next neighbour along the axis is in this block too. */
    LatticeBlock beforeLast(int axis) {
        LatticeBlock shorter = new LatticeBlock(first, last);
        shorter.last[axis]--;
        return shorter;
    }

    /** This block on some axes only. */
    LatticeBlock on(int[] axes) {
        return new LatticeBlock(
                Arrays.stream(axes).map(this::first).toArray(),
                Arrays.stream(axes).map(this::last).toArray());
    }
}
