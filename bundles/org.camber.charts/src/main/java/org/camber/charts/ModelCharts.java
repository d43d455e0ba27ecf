package org.camber.charts;

import java.util.Comparator;
import java.util.List;
import org.camber.charts.internal.draw.MessageChart;
import org.camber.charts.internal.model.ContourPlot;
import org.camber.charts.internal.model.CurvePlot;
import org.camber.charts.internal.model.DomainSample;
import org.camber.charts.internal.model.Profiler;
import org.camber.charts.internal.model.RuleCurves;
import org.camber.charts.internal.model.RuleMap;
import org.camber.charts.internal.model.SurfacePlot;
import org.camber.charts.internal.model.TernaryPlot;
import org.camber.charts.internal.model.TracePlot;
import org.camber.core.InputException;
import org.camber.core.fit.Predictions;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.shared.wording.Wording;

/**
 * Charts of what a model predicts. Where one takes {@code axes}, those are the names of the inputs to show. Names that
 * the model does not have are passed over, and the most influential inputs fill what is missing; all other inputs are
 * held at the settings, but for a mixture's components, which make up its total. A chart that cannot be drawn is a {@link #sentence} that says why.
 */
public final class ModelCharts {
    private ModelCharts() {}

    /** A sentence in the place of a chart, as for a model that is stale or failed. */
    public static Chart sentence(String text) {
        return new MessageChart(text);
    }

    /** The names of a model's inputs as they suit an axis: numeric ones before others, and the most influential first. */
    public static List<String> influential(Model model) {
        return DomainSample.ranked(model, List.of()).stream()
                .map(j -> model.domain().input(j).name())
                .toList();
    }

    /** A panel for each input and a row for each model, with the 95 % interval of the mean. Settings can be dragged. */
    public static Chart profiler(List<Model> models, InputSettings settings) {
        return profiler(models, settings, Predictions.Band.MEAN);
    }

    /** A profiler with the given kind of interval. */
    public static Chart profiler(List<Model> models, InputSettings settings, Predictions.Band band) {
        return models.isEmpty()
                ? sentence("Select a model to see how each input moves its response.")
                : new Profiler(models, settings, band);
    }

    /** A panel for each input, with the runs and the model as it is with some rules and, faintly, without. */
    public static Chart ruleCurves(RuleEffect effect, InputSettings settings) {
        return new RuleCurves(effect, settings);
    }

    /** One model over one input, with its runs and the points at which the solver imposed the rules. */
    public static Chart curve(Model model, InputSettings settings, List<String> axes) {
        return curve(
                List.of(new LabelledModel(model.domain().response().name(), model)),
                settings,
                axes,
                Predictions.Band.MEAN);
    }

    /** Several models over one input of the first, which also gives the band and the solver's points. */
    public static Chart curve(
            List<LabelledModel> models, InputSettings settings, List<String> axes, Predictions.Band band) {
        return models.isEmpty()
                ? sentence("Select a model to see its curve.")
                : new CurvePlot(models, settings, axes, band);
    }

    /** Filled contours over two inputs, whose settings can be dragged. */
    public static Chart contour(Model model, InputSettings settings, List<String> axes) {
        return contour(model, settings, axes, ProcessWindow.NONE);
    }

    /** Contours that keep their colour only where all of some limits are met. */
    public static Chart contour(Model model, InputSettings settings, List<String> axes, ProcessWindow window) {
        return freeInputs(model) < 2
                ? needsTwo("A contour chart", model)
                : new ContourPlot(model, settings, axes, window);
    }

    /** Whether a model has a mixture of three components or more, and so a {@link #ternary} plot. */
    public static boolean suitsTernary(Model model) {
        return model.domain()
                .region()
                .mixture()
                .filter(mixture -> mixture.components().size() > 2)
                .isPresent();
    }

    /**
     * Contours over three components of a mixture, whose blend can be dragged.
     *
     * @param corners the names of those at the left, at the right and at the top
     */
    public static Chart ternary(Model model, InputSettings settings, List<String> corners, ProcessWindow window) {
        return suitsTernary(model)
                ? new TernaryPlot(model, settings, corners, window)
                : sentence("A ternary plot needs a mixture of three components or more, which the model of "
                        + model.domain().response().name() + " does not have.");
    }

    /** The {@link #ternary} plot where a model has one, and else its contours. */
    public static Chart map(Model model, InputSettings settings, ProcessWindow window) {
        return suitsTernary(model)
                ? ternary(model, settings, List.of(), window)
                : contour(model, settings, List.of(), window);
    }

    /** The response along each component of a mixture, from the blend of the settings. */
    public static Chart trace(Model model, InputSettings settings) {
        return model.domain().region().mixture().isPresent()
                ? new TracePlot(model, settings)
                : sentence("A trace plot needs a mixture, which the model of "
                        + model.domain().response().name() + " does not have. See its profiler instead.");
    }

    /** How many inputs can be set as one likes: all but one component of a mixture. */
    public static int freeInputs(Model model) {
        return model.domain().size() - (model.domain().region().mixture().isPresent() ? 1 : 0);
    }

    /** The response as a surface in three dimensions. */
    public static Chart surface(Model model, InputSettings settings, List<String> axes, Camera camera) {
        return freeInputs(model) < 2 ? needsTwo("A surface", model) : new SurfacePlot(model, settings, axes, camera);
    }

    /** Where a model breaks one of its rules, and where the rule binds. See {@link #focus}. */
    public static Chart ruleMap(Model model, Finding finding, InputSettings settings, List<String> axes) {
        return ruleMap(model, model.domain(), finding, settings, axes);
    }

    /**
     * Of the further rules that {@link Verdicts#check} has decided for a model, the one to map: the first that is not proved,
     * or else the first.
     *
     * @throws InputException if there is none, or it does not apply to the model
     */
    public static Finding furtherRule(Model model, Verdicts.Report report) {
        Finding finding = report.findings().stream()
                .skip(model.findings().size())
                .filter(further -> !model.provenance().setAside().contains(further))
                .min(Comparator.comparing(further -> further.verdict().isProved()))
                .orElseThrow(() -> new InputException(
                        "Give a rule about " + model.domain().response().name() + " and this model's inputs."));
        if (!finding.requirement().saysSomething(report.domain())) {
            throw new InputException(Wording.setAside(finding));
        }
        return finding;
    }

    /**
     * The map of any rule that {@link Verdicts#check} has decided.
     *
     * @param domain that of the check's report
     */
    public static Chart ruleMap(
            Model model, Domain domain, Finding finding, InputSettings settings, List<String> axes) {
        return finding.requirement().saysSomething(domain)
                ? new RuleMap(model, domain, finding, settings, axes)
                : sentence("'" + finding.requirement().text() + "' says nothing within the model's domain.");
    }

    /**
     * The settings at which a rule's map tells most: the point of its violation, else the nearest point at which it
     * binds, else the nearest point of its region.
     */
    public static InputSettings focus(Model model, Domain domain, Finding finding, InputSettings settings) {
        return settings.at(domain, RuleMap.focus(model, domain, finding, settings.point(domain)));
    }

    private static Chart needsTwo(String chart, Model model) {
        return sentence(chart + " needs two inputs, and the model of "
                + model.domain().response().name() + " has only "
                + (model.domain().size() > 1 ? "the share of " : "")
                + model.domain().input(0).name() + ". See its curve instead.");
    }
}
