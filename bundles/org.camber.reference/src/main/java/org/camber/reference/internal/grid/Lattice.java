package org.camber.reference.internal.grid;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A rectangular array of nodes, numbered with the last axis running fastest. */
final class Lattice {
    private final int[] sizes;
    private final int[] strides;
    private final int count;

    Lattice(int... sizes) {
        this.sizes = sizes.clone();
        strides = new int[sizes.length];
        int product = 1;
        for (int axis = sizes.length - 1; axis >= 0; axis--) {
            strides[axis] = product;
            product = Math.multiplyExact(product, sizes[axis]);
        }
        count = product;
    }

    int axes() {
        return sizes.length;
    }

    /** The number of nodes. */
    int count() {
        return count;
    }

    int size(int axis) {
        return sizes[axis];
    }

    /** By how much a step along the axis raises a node's number. */
    int stride(int axis) {
        return strides[axis];
    }

    int position(int node, int axis) {
        return node / strides[axis] % sizes[axis];
    }

    LatticeBlock all() {
        return new LatticeBlock(
                new int[axes()], Arrays.stream(sizes).map(size -> size - 1).toArray());
    }

    /** Visits a block's nodes in rising order. */
    void forEach(LatticeBlock block, IntConsumer action) {
        visit(block, 0, 0, action);
    }

    private void visit(LatticeBlock block, int axis, int base, IntConsumer action) {
        if (axis == sizes.length) {
            action.accept(base);
            return;
        }
        for (int position = block.first(axis); position <= block.last(axis); position++) {
            visit(block, axis + 1, base + position * strides[axis], action);
        }
    }
}
