package org.camber.core.shared.runs;

import java.util.Arrays;
import org.camber.core.model.Censoring;
import org.camber.core.model.FailedRun;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.json.Sha256Digest;

/** The digest by which a model knows its runs. Stored models hold it, so it can never change for the same runs. */
public final class RunsDigest {
    private RunsDigest() {}

    public static String of(Runs runs) {
        Sha256Digest digest = new Sha256Digest();
        for (int run = 0; run < runs.size(); run++) {
            for (int input = 0; input < runs.inputCount(); input++) {
                digest.add(runs.input(run, input));
            }
            digest.add(runs.response(run));
            if (runs.blocks().isPresent()) {
                digest.add("block " + runs.blocks().get().group(run));
            }
            if (runs.wholePlots().isPresent()) {
                digest.add("whole plot " + runs.wholePlots().get().group(run));
            }
            if (runs.isWeighted()) {
                digest.add(runs.weight(run));
            }
            if (runs.censoring(run) != Censoring.NONE) {
                digest.add(runs.censoring(run).name());
            }
        }
        if (runs.kind() != ResponseKind.MEASUREMENT) {
            digest.add(runs.kind().name());
        }
        for (FailedRun failure : runs.failures()) {
            digest.add("failed");
            Arrays.stream(failure.point()).forEach(digest::add);
        }
        return digest.hex();
    }
}
