package org.camber.solver.internal.fit;

import java.util.Arrays;
import org.camber.core.model.Runs;
import org.camber.solver.shared.surface.GroupShifts;

/**
 * A column for each block, and then one for each whole plot. The blocks' columns sum to zero in each run, so the surface is
 * the average over these blocks. The whole plots' do not: they are a sample, and the surface is the mean of all such plots.
 */
public final class GroupIndicators {
    private final Runs runs;
    private final int blocks;
    private final int plots;

    public GroupIndicators(Runs runs) {
        this.runs = runs;
        blocks = runs.blocks().map(groups -> groups.labels().size()).orElse(0);
        plots = runs.wholePlots().map(groups -> groups.labels().size()).orElse(0);
    }

    /** The number of columns. */
    public int size() {
        return blocks + plots;
    }

    public boolean isBlock(int column) {
        return column < blocks;
    }

    /** Writes a run's entries into a row, from an offset on. */
    public void fill(int run, double[] row, int offset) {
        Arrays.fill(row, offset, offset + size(), 0);
        if (blocks > 0) {
            Arrays.fill(row, offset, offset + blocks, -1.0 / blocks);
            row[offset + runs.blocks().orElseThrow().group(run)] += 1;
        }
        if (plots > 0) {
            row[offset + blocks + runs.wholePlots().orElseThrow().group(run)] = 1;
        }
    }

    /** The shifts that these weights of the columns make. */
    GroupShifts shifts(double[] weights) {
        double mean = Arrays.stream(weights, 0, blocks).average().orElse(0);
        return GroupShifts.of(
                runs,
                Arrays.stream(weights, 0, blocks).map(weight -> weight - mean).toArray(),
                Arrays.copyOfRange(weights, blocks, size()));
    }
}
