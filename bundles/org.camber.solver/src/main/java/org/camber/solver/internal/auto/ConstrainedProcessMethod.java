package org.camber.solver.internal.auto;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Surface;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.internal.conflict.RuleConflicts;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * Gaussian process regression under rules, as the outlook of von Kurnatowski et al., arXiv:2010.15955, asks. The process's covariance
 * is projected on Legendre polynomials ({@link KernelExpansion}), so the model is a polynomial, fitted and proved like any other.
 */
public final class ConstrainedProcessMethod implements Method {
    /** A kernel's terms fall off more slowly than those of the default method's own prior. */
    private static final int DEGREE = 14;

    private static final int COMPARED_POINTS = 1000;

    @Override
    public String id() {
        return "constrained-gp";
    }

    @Override
    public String label() {
        return "Kriging with rules";
    }

    @Override
    public String whenToUse() {
        return "For a second opinion: a Gaussian process that obeys your rules.";
    }

    @Override
    public String description() {
        return "Gaussian process regression (kriging) under the rules, proved, with intervals.";
    }

    @Override
    public List<Option> options() {
        return List.of(Kernel.OPTION, ModelScale.OPTION, Accuracy.GRID, Accuracy.TOLERANCE);
    }

    @Override
    public Set<Capability> capabilities() {
        return new AutoMethod().capabilities();
    }

    @Override
    public Fit fit(Task task, Progress progress) {
        return CensoredReplicates.fit(task, grouped -> fitProcess(grouped, progress));
    }

    private static Fit fitProcess(Task task, Progress progress) {
        RuleConflicts.refuseContradictions(
                CoordinateFrame.covering(task.domain(), task.runs()), task.requirements(), progress);
        progress.report("Choosing length scales", 0);
        ModelForm form = new CandidateForms(task).plain().with(Kernel.of(Kernel.OPTION.in(task.options())), false);
        TunedPrior process = HyperparameterSearch.pilot(task, form, DEGREE, progress.silent());
        try {
            PosteriorFit.Result result =
                    new PosteriorFit(task, DEGREE).fit(process, ModelAverage.NONE, progress.part(0.2, 1));
            Fit fit = result.fit();
            if (task.draft()) {
                return fit;
            }
            List<String> notes = Stream.concat(fit.notes().stream(), Stream.of(distanceNote(result, progress.silent())))
                    .toList();
            return new Fit(fit.surface(), fit.requirements(), fit.trace(), notes, fit.warnings());
        } catch (UnsolvableException failure) {
            throw AutoMethod.explained(failure, task, form, DEGREE, progress);
        }
    }

    /** How far the model lies from the exact process without rules, and how much of that the polynomial alone causes. */
    private static String distanceNote(PosteriorFit.Result result, Progress progress) {
        TunedPrior tuning = result.tuning();
        Domain domain = tuning.frame().domain();
        LinkFunction link = tuning.frame().response();
        String start = "The model is a polynomial that stands in for a Gaussian process with "
                + tuning.form().kernel().orElseThrow().description() + ". ";
        if (!tuning.hasPosterior()) {
            return start + "It leaves out a part of the process whose standard deviation is about "
                    + Numbers.brief(Numbers.round(Math.sqrt(tuning.omittedVariance()) * link.jacobianAtUnit(0), 2))
                    + ".";
        }
        Polynomial free = new Polynomial(
                tuning.frame(),
                tuning.basis(),
                tuning.problem(progress).objective().minimiser());
        ToDoubleFunction<double[]> exact = tuning.predictor();
        double truncation = 0;
        double total = 0;
        for (double[] point : ProbePoints.around(domain, tuning.settings(), COMPARED_POINTS)) {
            double value = exact.applyAsDouble(point);
            truncation = Math.max(truncation, Math.abs(free.predict(point) - value));
            total = Math.max(total, Math.abs(result.fit().surface().predict(point) - value));
        }
        return start + "At " + COMPARED_POINTS
                + " settings it differs from the exact process, which knows no rule, by at most "
                + Numbers.brief(Numbers.round(total, 2)) + " in "
                + domain.response().name()
                + ". With all its terms and no rule, it would differ by at most "
                + Numbers.brief(Numbers.round(truncation, 2)) + ".";
    }

    @Override
    public List<Dispute> disputes(Task task, Progress progress) {
        return DisputedRules.find(task, progress);
    }

    @Override
    public Surface read(JsonObject json, Domain domain) {
        return PolynomialSurface.read(json, domain);
    }
}
