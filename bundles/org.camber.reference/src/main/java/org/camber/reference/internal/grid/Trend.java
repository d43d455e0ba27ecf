package org.camber.reference.internal.grid;

/** Values that never fall, or never rise, along one axis within a block. */
record Trend(int axis, boolean rises, LatticeBlock block) {}
