package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.solver.shared.algebra.Kernel;

/**
 * Chooses a model's form: its link, its inputs' scales, and its kind of prior. Each candidate is tuned once, and only those that
 * come near the best are tuned to the end.
 *
 * <p>Few runs often leave the choice between an even and a logarithmic scale open, and the best guess is then neither: the scale is
 * the logarithm of the quantity plus a constant, as curved as that share of the evidence.
 */
final class FormChoice {
    private static final int TRIAL_TERMS = 100;

    private final CandidateForms candidates;
    private final Progress progress;

    private record Scored(TunedPrior tuning, double score) {}

    private FormChoice(CandidateForms candidates, Progress progress) {
        this.candidates = candidates;
        this.progress = progress;
    }

    /**
     * The forms in the order in which to try them, each tuned on a trial basis. The pilot's is among them.
     *
     * @param pilot the tuning of the plain form
     */
    static List<TunedPrior> rank(
            CandidateForms candidates, TunedPrior pilot, int degree, boolean kernels, Progress progress) {
        return new FormChoice(candidates, progress).rank(pilot.on(pilot.grown(degree, TRIAL_TERMS, 0)), kernels);
    }

    private List<TunedPrior> rank(TunedPrior pilot, boolean kernels) {
        List<ModelForm> forms = new ArrayList<>(candidates.transformed());
        forms.addAll(candidates.saturating());
        Kernel kernel = Kernel.values()[(int) Knob.d("kernel", 0)];
        if (kernels && Knob.on("kern", 1)) {
            (Knob.on("kernLinks", 0) ? List.copyOf(forms) : candidates.transformed())
                    .forEach(form -> forms.add(form.with(kernel)));
        }
        List<ModelForm> all = forms.stream()
                .flatMap(form -> Stream.of(form, candidates.withInputs(form, 1)))
                .distinct()
                .toList();
        List<TunedPrior> tunings = Parallel.map(all, form -> pilot.with(form).tuned(1, progress));
        double near = tunings.stream().mapToDouble(this::score).max().orElseThrow() - Knob.d("drop", 1e9);
        tunings = Parallel.map(
                tunings.stream()
                        .filter(tuning -> score(tuning) >= near || tuning.form().equals(pilot.form()))
                        .toList(),
                tuning -> tuning.tuned(TunedPrior.MAX_ROUNDS - 1, progress));
        if (Knob.on("dump", 0)) {
            return tunings;
        }
        List<Scored> ranked = withRules(tunings.stream()
                .map(tuning -> new Scored(tuning, score(tuning)))
                .toList());
        return Stream.concat(Stream.of(blend(ranked)), ranked.stream().map(Scored::tuning))
                .distinct()
                .toList();
    }

    /**
     * The evidence weighs errors on the model's own scale, where a logarithm makes small responses count as much as large ones. The
     * user's error is in her units, so the leave-one-out error in those counts too.
     */
    private double score(TunedPrior tuning) {
        double heldOut = -tuning.settings().size() / 2.0 * Math.log(tuning.heldOutError() + Double.MIN_NORMAL);
        double share = Knob.d("loo", 0.5);
        double score = (1 - share) * tuning.logEvidence() + share * heldOut + logOdds(tuning.form());
        return Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score;
    }

    private double logOdds(ModelForm form) {
        return (form.kernel().isPresent() ? Knob.d("oK", 0) : 0)
                + form.asymptotes()
                        .map(a -> Knob.d("oL", 0) + Knob.d("oS", 0) * a.stated() + Knob.d("oF", 0) * a.size())
                        .orElse(0.0);
    }

    /** Rules other than trends may be easy in one form and hard in another. Their cost is found for the contenders only. */
    private List<Scored> withRules(List<Scored> scored) {
        List<Scored> ranked = new ArrayList<>(scored);
        Comparator<Scored> bestFirst = Comparator.comparingDouble(one -> -one.score());
        ranked.sort(bestFirst);
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0;
                i < ranked.size()
                        && Knob.on("cost", 1)
                        && !candidates.hasOnlyTrends()
                        && ranked.get(i).score() > best;
                i++) {
            TunedPrior tuning = ranked.get(i).tuning();
            TunedPrior expanded =
                    tuning.form().kernel().isPresent() ? tuning.on(tuning.grown(10, TRIAL_TERMS, 1e-2)) : tuning;
            double cost = ConstraintCost.of(
                    expanded.problem(progress.silent()), tuning.task().requirements(), progress);
            ranked.set(i, new Scored(tuning, ranked.get(i).score() - cost / 2));
            best = Math.max(best, ranked.get(i).score());
        }
        ranked.sort(bestFirst);
        return ranked;
    }

    private TunedPrior blend(List<Scored> ranked) {
        TunedPrior best = ranked.get(0).tuning();
        if (!Knob.on("blend", 1)) {
            return best;
        }
        ModelForm form = best.form();
        if (form.asymptotes().isEmpty()) {
            List<Scored> transformed = ranked.stream()
                    .filter(one -> one.tuning().form().asymptotes().isEmpty())
                    .toList();
            ModelForm between = candidates.withResponse(
                    share(transformed, other -> other.frame().response().logarithmic()));
            form = form.kernel().map(between::with).orElse(between);
        }
        form = candidates.withInputs(form, share(ranked, ModelForm::hasLogarithmicInputs));
        return form.equals(best.form()) ? best : best.with(form).tuned(TunedPrior.MAX_ROUNDS, progress);
    }

    /** The share of the evidence that some of the forms have. The first is the best. */
    private static double share(List<Scored> ranked, Predicate<ModelForm> counted) {
        double total = 0;
        double part = 0;
        for (Scored one : ranked) {
            double weight = one.score() == ranked.get(0).score()
                    ? 1
                    : Math.exp(one.score() - ranked.get(0).score());
            total += weight;
            part += counted.test(one.tuning().form()) ? weight : 0;
        }
        return part / total;
    }
}
