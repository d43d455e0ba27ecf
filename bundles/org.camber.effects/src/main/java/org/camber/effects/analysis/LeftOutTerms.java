package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.NominalDesign;
import org.camber.effects.terms.Term;

/** Tests terms that a model lacks, each as if it alone were added. This tells which are worth taking in. */
public final class LeftOutTerms {
    private LeftOutTerms() {}

    /**
     * The effect that each term would have. One that the runs cannot estimate beside the model's terms is skipped.
     *
     * @param result the analysis of these runs
     * @param recorded with the response as it was measured
     */
    public static List<TermEffect> test(EffectsResult result, Runs recorded, List<Term> terms, Progress progress) {
        if (terms.isEmpty()) {
            return List.of();
        }
        Runs runs = result.transform()
                .apply(NominalDesign.of(result.domain(), recorded).runs());
        DesignStructure design = new DesignStructure(result.coding(), runs);
        List<Term> all = Stream.concat(result.terms().stream(), terms.stream())
                .distinct()
                .sorted()
                .toList();
        DesignMatrix matrix = DesignMatrix.of(result.coding(), runs, all, progress);
        List<TermEffect> effects = new ArrayList<>();
        for (Term term : terms) {
            progress.checkCancelled();
            TermFit fit = TermFit.of(
                    matrix,
                    Stream.concat(result.terms().stream(), Stream.of(term)).toList(),
                    progress);
            if (fit.estimability().df(term) > 0) {
                boolean lenth = fit.estimability().residualDf() == 0 && design.isTwoLevel() && LenthTest.appliesTo(fit);
                effects.add(new TermTests(fit, design, lenth, Optional.empty(), progress).effect(term));
            }
        }
        return List.copyOf(effects);
    }
}
