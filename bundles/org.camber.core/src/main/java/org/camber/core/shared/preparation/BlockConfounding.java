package org.camber.core.shared.preparation;

import java.util.List;

/**
 * Blocks that are not fitted, because some inputs changed just when the block did.
 *
 * @param column the name of the blocks' column
 * @param inputs the indexes of those inputs
 */
public record BlockConfounding(String column, List<Integer> inputs) {
    public BlockConfounding {
        inputs = List.copyOf(inputs);
    }
}
