package org.camber.reference.internal.grid;

import java.util.Arrays;

/** A box of a lattice's nodes, from a first to a last position on each axis. It is empty where the last comes first. */
final class Block {
    private final int[] first;
    private final int[] last;

    Block(int[] first, int[] last) {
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
    Block beforeLast(int axis) {
        Block shorter = new Block(first, last);
        shorter.last[axis]--;
        return shorter;
    }

    /** This block on some axes only. */
    Block on(int[] axes) {
        return new Block(
                Arrays.stream(axes).map(this::first).toArray(),
                Arrays.stream(axes).map(this::last).toArray());
    }
}
