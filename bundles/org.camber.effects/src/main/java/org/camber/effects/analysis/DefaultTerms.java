package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Censoring;
import org.camber.core.model.Runs;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.Estimability;
import org.camber.effects.regression.GeneralizedLinearModel;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;
import org.camber.effects.terms.TermFormula;

/**
 * The model that suits a design, chosen without a look at the responses, so that its tests keep their level. It takes the
 * main effects, then the squares, then the interactions order by order, as long as noise is left to test them against. An
 * orthogonal two-level design without replicates is saturated instead, for Lenth's test.
 *
 * <p>Of terms that are aliased one to one, the first stands for all. Terms that are aliased in a more tangled way, as
 * interactions are in a Plackett-Burman design, all stay out.
 *
 * <p>Counts, proportions and censored runs tell less than their number suggests, so their totals limit the terms too.
 */
final class DefaultTerms {
    /** Interactions are considered only as far as this many columns. */
    private static final int MAX_COLUMNS = 1500;

    /** Designs with more settings get no interactions of three inputs. */
    private static final int MAX_SATURATED = 260;

    /** Further terms may raise the variance of a main effect by this factor, unless runs are plenty. */
    private static final double MAX_INFLATION = 10;

    private static final int PLENTY = 30;

    /** Likelihood-ratio tests keep their level with so many events, and as many failures, for each coefficient. */
    private static final int EVENTS_PER_COEFFICIENT = 8;

    /** Each of those tests takes a fit of its own. */
    private static final int MAX_LIKELIHOOD_COLUMNS = 100;

    /** The variance inflation of terms such as the squares of a composite that lacks centre points, with 1.414 for √2. */
    static final double ALIASED_BUT_FOR_ROUNDING = 1000;

    private final DesignMatrix matrix;
    private final DesignStructure design;
    private boolean tangled;

    private DefaultTerms(DesignMatrix matrix, DesignStructure design) {
        this.matrix = matrix;
        this.design = design;
    }

    /** The terms that are worth a look: for the model, or as its terms' aliases. */
    static List<Term> considered(TermCandidates candidates, InputCoding coding, DesignStructure design) {
        List<Term> terms = new ArrayList<>(candidates.linear());
        terms.addAll(candidates.squares());
        int settings = design.settingCount();
        boolean higher = design.isQualitative() && settings <= MAX_SATURATED;
        for (int order = 2; order <= candidates.domain().size(); order++) {
            int columns = columnCount(terms, coding);
            boolean wanted = order == 2 || (higher && (order == 3 || columns < 4 * settings));
            if (!wanted || columns + candidates.interactionCount(order) > MAX_COLUMNS) {
                break;
            }
            List<Term> further = candidates.interactions(order).stream()
                    .filter(term -> coding.columnCount(term) < settings)
                    .toList();
            if (columns + columnCount(further, coding) > MAX_COLUMNS) {
                break;
            }
            terms.addAll(further);
        }
        return terms.stream().sorted().toList();
    }

    private static int columnCount(List<Term> terms, InputCoding coding) {
        return terms.stream().mapToInt(coding::columnCount).sum();
    }

    /**
     * Fits the model.
     *
     * @param matrix of the {@link #considered} terms
     * @throws InputException if the runs are too few even for the main effects
     */
    static LinearFit fit(DesignMatrix matrix, DesignStructure design, Progress progress) {
        LinearFit linear = LinearFit.of(matrix, stage(matrix, 1, false));
        int wanted = columnCount(stage(matrix, 1, false), matrix.coding());
        if (wanted > matrix.availableDf()) {
            throw new InputException(StructuredMessage.of(
                    "The inputs' main effects have " + wanted + " coefficients, and "
                            + matrix.runs().size() + " runs can determine at most " + matrix.availableDf()
                            + ". Add runs, or use fewer inputs.",
                    Remedy.set(Setting.TERMS, List.of(TermFormula.SELECT))
                            .after("To search for a few large effects,")));
        }
        return new DefaultTerms(matrix, design)
                .saturated(linear, progress)
                .orElseGet(() -> new DefaultTerms(matrix, design).tested(linear, progress));
    }

    private static List<Term> stage(DesignMatrix matrix, int degree, boolean powers) {
        return matrix.terms().stream()
                .filter(term -> term.degree() == degree && term.hasPower() == powers)
                .toList();
    }

    private Optional<LinearFit> saturated(LinearFit linear, Progress progress) {
        if (!design.isTwoLevel()
                || design.pureErrorDf() > 1
                || design.settingCount() > MAX_SATURATED
                || GeneralizedLinearModel.isNeededFor(matrix.runs())) {
            return Optional.empty();
        }
        LinearFit fit = extended(linear, squares());
        for (int order = 2;
                fit.residualDf() > 0 && !tangled && !stage(matrix, order, false).isEmpty();
                order++) {
            progress.checkCancelled();
            fit = extended(fit, stage(matrix, order, false));
        }
        return Optional.of(fit).filter(full -> full.residualDf() <= 1 && LenthTest.appliesTo(full));
    }

    private LinearFit tested(LinearFit linear, Progress progress) {
        LinearFit curved = extended(linear, squares());
        boolean centre = !design.centredInputs().isEmpty() && curved.residualDf() > 0;
        LinearFit fit = centre ? curved : accepted(linear, curved).orElse(linear);
        for (int order = 2; !stage(matrix, order, false).isEmpty(); order++) {
            progress.checkCancelled();
            // Without replicates, the interactions of three inputs are the measure of noise.
            Optional<LinearFit> larger = order > 2 && (tangled || design.pureErrorDf() < 2)
                    ? Optional.empty()
                    : accepted(fit, extended(fit, stage(matrix, order, false)));
            if (larger.isEmpty()) {
                break;
            }
            fit = larger.get();
        }
        return fit;
    }

    private List<Term> squares() {
        return stage(matrix, 2, true).stream()
                .limit(design.centredInputs().isEmpty() ? Long.MAX_VALUE : 1)
                .toList();
    }

    private LinearFit extended(LinearFit fit, List<Term> stage) {
        Estimability found = Estimability.of(
                matrix, Stream.concat(fit.terms().stream(), stage.stream()).toList());
        Set<Term> kept = new TreeSet<>(stage);
        for (Term term : stage.stream().filter(each -> !found.isComplete(each)).toList()) {
            List<Term> partners = found.aliasedWith(term);
            if (found.df(term) == 0 && partners.size() <= 1) {
                kept.remove(term);
            } else if (found.df(term) == 0 || !partners.stream().allMatch(term::contains)) {
                kept.remove(term);
                partners.forEach(kept::remove);
                tangled = true;
            }
        }
        return kept.isEmpty()
                ? fit
                : LinearFit.of(
                        matrix,
                        Stream.concat(fit.terms().stream(), kept.stream()).toList());
    }

    /** The larger model, less any terms that would use up the whole plots, if it leaves enough to test against. */
    private Optional<LinearFit> accepted(LinearFit smaller, LinearFit larger) {
        LinearFit fit = larger.wholePlotDf() > 0 || smaller.wholePlotDf() == 0
                ? larger
                : LinearFit.of(
                        matrix,
                        larger.terms().stream()
                                .filter(term -> smaller.terms().contains(term) || larger.shareBetweenPlots(term) < 0.5)
                                .toList());
        int noise = fit.residualDf() - fit.wholePlotDf();
        boolean wholePlotsOnly = noise == 0 && smaller.residualDf() == smaller.wholePlotDf() && fit.wholePlotDf() > 1;
        boolean enough = GeneralizedLinearModel.isNeededFor(matrix.runs())
                ? isInformed(fit)
                : noise > 1 || (noise == 1 && design.pureErrorDf() > 0) || wholePlotsOnly;
        boolean precise = fit.residualDf() >= PLENTY
                || smaller.terms().stream()
                        .filter(term -> term.degree() == 1)
                        .allMatch(
                                term -> fit.varianceInflation(term) <= MAX_INFLATION * smaller.varianceInflation(term));
        boolean distinct = fit.terms().stream()
                .allMatch(term ->
                        smaller.terms().contains(term) || fit.varianceInflation(term) < ALIASED_BUT_FOR_ROUNDING);
        return enough && precise && distinct ? Optional.of(fit) : Optional.empty();
    }

    /** Whether counts, proportions or censored runs hold enough for a model's coefficients. */
    static boolean isInformed(LinearFit fit) {
        Runs runs = fit.matrix().runs();
        int coefficients = runs.size() - fit.residualDf();
        double events = 0;
        double trials = 0;
        int exact = 0;
        for (int run = 0; run < runs.size(); run++) {
            events += runs.weight(run) * runs.response(run);
            trials += runs.weight(run);
            exact += runs.censoring(run) == Censoring.NONE ? 1 : 0;
        }
        double supported = switch (runs.kind()) {
            case COUNT -> events / EVENTS_PER_COEFFICIENT;
            case PROPORTION -> Math.min(events, trials - events) / EVENTS_PER_COEFFICIENT;
            case MEASUREMENT -> Math.min(exact - 2, exact / 1.25);
        };
        return fit.residualDf() > 0 && coefficients <= Math.min(supported, MAX_LIKELIHOOD_COLUMNS);
    }
}
