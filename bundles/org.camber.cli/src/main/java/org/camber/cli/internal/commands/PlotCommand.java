package org.camber.cli.internal.commands;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.Chart;
import org.camber.charts.ChartFiles;
import org.camber.charts.EffectsCharts;
import org.camber.charts.InputSettings;
import org.camber.charts.LabelledModel;
import org.camber.charts.LogAxes;
import org.camber.charts.ModelCharts;
import org.camber.charts.ProcessWindow;
import org.camber.charts.ProductionCharts;
import org.camber.charts.QualityCharts;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.cli.internal.options.ExperimentOptions;
import org.camber.cli.internal.options.PlotKind;
import org.camber.cli.internal.options.PlotViewOptions;
import org.camber.cli.internal.options.PlotWindowOptions;
import org.camber.cli.internal.options.PowerOptions;
import org.camber.cli.internal.options.TableOptions;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.core.InputException;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Predictions;
import org.camber.core.fit.Task;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.text.Words;
import org.camber.doe.Designer;
import org.camber.doe.Goal;
import org.camber.doe.Optimum;
import org.camber.doe.Study;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.effects.analysis.EffectsResult;
import org.camber.effects.terms.TermFormula;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.goals.GoalScope;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber plot}: draws a chart into a file. */
@Command(
        name = "plot",
        description = "Draw a chart of a model or a table, as PNG or SVG.",
        sortOptions = false,
        customSynopsis = {
            "camber plot MODEL... --kind KIND --out FILE [OPTIONS]",
            "       camber plot TABLE --kind KIND --out FILE [OPTIONS]"
        },
        footer = {
            "",
            "Kinds for a model: profiler, curve, histogram (these also for several), contour, surface, rule-map,",
            "fit, residuals, normal, shares, convergence; for a mixture, ternary and trace.",
            "For a table: scatter, main-effects, interactions, power.",
            "For both: pareto, half-normal.",
            "",
            "Examples:",
            "  camber plot MP1.model MP2.model --kind profiler --at T_f=900,t_q=3 --out profile.png",
            "  camber plot MP1.model --kind surface --x T_f --y dt_h --out surface.svg",
            "  camber plot MP1.model --kind rule-map --rule 'MP1 increases with F_p' --out rule.png",
            "  camber plot MP1.model MP6.model --kind contour --limit 'MP6 >= 400' --out window.png",
            "  camber plot MP1.model --kind histogram --goals best.goals --varies 'T_f by 3' --out parts.png",
            "  camber plot runs.csv --kind main-effects --response MP1 --out effects.png",
            "  camber plot runs.csv --kind pareto --response MP1 --terms quadratic --out pareto.png",
            "  camber plot plan.csv --kind power --effect-size 5 --noise 2.5 --out power.png"
        })
public final class PlotCommand extends CamberCommand {
    private static final List<PlotKind> WITH_LOG_AXES = List.of(
            PlotKind.PROFILER,
            PlotKind.CURVE,
            PlotKind.CONTOUR,
            PlotKind.TERNARY,
            PlotKind.TRACE,
            PlotKind.SURFACE,
            PlotKind.FIT,
            PlotKind.RESIDUALS);

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files that 'camber fit' saved, or a table.")
    private List<Path> files;

    @Option(names = "--kind", order = 1, paramLabel = "KIND", description = "The chart; see below. Default: profiler.")
    private String kindName = "profiler";

    @Option(
            names = "--out",
            order = 2,
            required = true,
            paramLabel = "FILE",
            description = "A .png or .svg file, or a .csv file for the chart's numbers.")
    private Path out;

    @Option(
            names = "--size",
            order = 3,
            paramLabel = "WxH",
            description = "The size, such as 900x500. Default: one that suits the chart.")
    private String size;

    @Option(
            names = "--scale",
            order = 4,
            paramLabel = "S",
            description =
                    "A PNG's pixels for each of the size. Default: 2. For pareto and half-normal, a word such as log gives the response's scale instead.")
    private String scale = "2";

    @Option(names = "--dark", order = 5, description = "Draw on a dark background.")
    private boolean dark;

    @Option(
            names = "--log",
            order = 6,
            paramLabel = "AXES",
            description =
                    "Which axes of a model's chart are logarithmic: response, inputs, all or none. Default: auto, those of which the model takes the logarithm.")
    private String log = "auto";

    @Mixin
    private PlotViewOptions view = new PlotViewOptions();

    @Option(names = "--new-run", order = 20, description = "Make the band one for a new run, not for the mean.")
    private boolean newRun;

    @Option(
            names = "--rule",
            order = 21,
            paramLabel = "TEXT",
            description = "The rule to map. Default: the model's first that is not proved, or else its first.")
    private String rule;

    @Option(names = "--quick", order = 22, description = "Skip the refits that cross-validate.")
    private boolean quick;

    @Mixin
    private PlotWindowOptions limited = new PlotWindowOptions();

    @Mixin
    private PowerOptions power = new PowerOptions();

    @ArgGroup(validate = false, heading = "%nFor a table; --terms also for a model:%n")
    private ExperimentOptions experiment = new ExperimentOptions();

    @Mixin
    private TableOptions reading = new TableOptions();

    @Override
    public Integer call() {
        PlotKind kind = PlotKind.named(kindName);
        Optional<Size> asked = Optional.ofNullable(size).map(PlotTarget::size);
        checkFiles(kind);
        Theme theme = (dark ? Theme.DARK : Theme.LIGHT).withLogAxes(logAxes(kind));
        Chart chart = showsTable(kind)
                ? ofTable(kind)
                : ofModels(kind, files.stream().map(this::openToUse).toList());

        Size least = chart.minimumSize(theme);
        Size chosen = asked.orElseGet(() -> chart.preferredSize(theme).atLeast(least));
        PlotTarget.checkReplaceable(out, chart, catalog());
        ChartFiles.save(chart, out, chosen, theme, pixels(kind));
        if (chart.isSentence()) {
            warn(List.of(chart.title()));
        } else if (!chosen.atLeast(least).equals(chosen)) {
            warn(List.of("The chart may be hard to read below --size " + least.width() + "x" + least.height() + "."));
        }
        return ExitStatus.OK;
    }

    private LogAxes logAxes(PlotKind kind) {
        LogAxes axes = Stream.of(LogAxes.values())
                .filter(each -> each.name().equalsIgnoreCase(log.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("--log takes auto, none, response, inputs or all, not '" + log + "'."));
        if (axes != LogAxes.AUTO && axes != LogAxes.NONE && !WITH_LOG_AXES.contains(kind)) {
            throw new InputException("--log applies only to "
                    + Words.list(WITH_LOG_AXES.stream().map(PlotKind::word).toList()) + ".");
        }
        return axes;
    }

    private boolean showsTable(PlotKind kind) {
        return kind.showsTable() || (kind.showsEffects() && !FileKind.RESULT.includes(files.get(0), catalog()));
    }

    private void checkFiles(PlotKind kind) {
        ChartFiles.checkName(out);
        if (kind != PlotKind.POWER && power.effectSize().isPresent()) {
            throw new InputException("--effect-size applies only to the power chart. Add --kind power.");
        }
        if (!kind.showsEffects()
                && kind != PlotKind.POWER
                && (experiment.needsAnAnalysis() || experiment.terms().isPresent())) {
            throw new InputException(
                    "--where, --block, --whole-plot and --terms apply only to pareto and half-normal, as do --mixture, --weights and --counts.");
        }
        if (!showsTable(kind) && experiment.describesRuns()) {
            throw new InputException(
                    "A model keeps the runs, blocks and whole plots of its fit. To change them, plot its table.");
        }
        if (limited.isAsked()
                && !Set.of(PlotKind.CONTOUR, PlotKind.TERNARY, PlotKind.HISTOGRAM)
                        .contains(kind)) {
            throw new InputException(
                    "Limits and other goals show in the contour chart, the ternary plot and the histogram only. Add --kind contour, or --kind histogram.");
        }
        if (files.size() > 1 && !kind.takesSeveral() && !limited.isAsked()) {
            throw new InputException(
                    "The chart " + kind.word() + " shows one file. Only profiler, curve and histogram show several.");
        }
        if ((showsTable(kind) ? FileKind.RESULT : FileKind.TABLE).includes(files.get(0), catalog())) {
            throw new InputException("The chart " + kind.word() + " shows a " + (kind.showsTable() ? "table" : "model")
                    + ", which " + files.get(0) + " is not. 'camber plot --help' lists the kinds for each.");
        }
        PlotTarget.checkIsNoneOf(out, files);
    }

    private Chart ofModels(PlotKind kind, List<Model> models) {
        if (kind == PlotKind.HISTOGRAM) {
            return histogram(models);
        }
        Model model = models.get(0);
        ProcessWindow window = watch(progress -> limited.window(models, progress));
        InputSettings settings = view.settings(window.middle(InputSettings.MIDDLE), models);
        List<String> axes = kind == PlotKind.TERNARY ? view.corners(model) : view.axes(model);
        warnIfOutside(settings, models);
        Predictions.Band band = newRun ? Predictions.Band.NEW_RUN : Predictions.Band.MEAN;
        return switch (kind) {
            case PROFILER -> ModelCharts.profiler(models, settings, band);
            case CURVE -> ModelCharts.curve(labelled(models), settings, axes, band);
            case CONTOUR -> ModelCharts.contour(model, settings, axes, window);
            case TERNARY -> ModelCharts.ternary(model, settings, axes, window);
            case TRACE -> ModelCharts.trace(model, settings);
            case SURFACE -> ModelCharts.surface(model, settings, axes, view.camera());
            case RULE_MAP -> ruleMap(model, settings, axes);
            case FIT -> QualityCharts.fit(model, diagnose(model));
            case RESIDUALS -> QualityCharts.residuals(model, diagnose(model));
            case NORMAL -> QualityCharts.normal(model, diagnose(model));
            case SHARES -> QualityCharts.shares(model, diagnose(model));
            case CONVERGENCE -> QualityCharts.convergence(model);
            case PARETO, HALF_NORMAL -> ofEffects(kind, analyse(model));
            case HISTOGRAM, SCATTER, MAIN_EFFECTS, INTERACTIONS, POWER ->
                throw new IllegalArgumentException(kind + " is drawn elsewhere.");
        };
    }

    /** At the settings that are given. Other inputs are at the best settings for the goals, or without any, at their middles. */
    private Chart histogram(List<Model> models) {
        List<Goal> goals = limited.goals();
        Study study = new Study(models, goals);
        List<Factor> inputs = study.inputs();
        InputSettings start = InputSettings.MIDDLE;
        if (goals.stream().anyMatch(goal -> GoalScope.isAboutAResponse(goal, models))) {
            Optimum optimum = watch(study::optimize);
            for (int j = 0; j < inputs.size(); j++) {
                start = start.with(inputs.get(j), optimum.best().settings().get(j));
            }
        }
        InputSettings settings = view.settings(start, models);
        warnIfOutside(settings, models);
        return watch(progress -> ProductionCharts.histogram(
                study, inputs.stream().map(settings::value).toList(), progress));
    }

    private void warnIfOutside(InputSettings settings, List<Model> models) {
        if (models.stream().anyMatch(each -> !each.domain().contains(settings.point(each.domain())))) {
            warn(List.of("The settings lie outside the domain. No rule is promised there."));
        }
    }

    /** Each model under its file's name, or under its path where the names are alike. */
    private List<LabelledModel> labelled(List<Model> models) {
        boolean alike = files.stream().map(Path::getFileName).distinct().count() < files.size();
        return IntStream.range(0, models.size())
                .mapToObj(i -> new LabelledModel(
                        FileKind.stem((alike ? files.get(i) : files.get(i).getFileName()).toString()), models.get(i)))
                .toList();
    }

    private Chart ruleMap(Model model, InputSettings settings, List<String> axes) {
        List<RuleFile> further = rule == null ? List.of() : List.of(RuleFile.of(rule));
        Verdicts.Report report = watch(progress -> Verdicts.check(model, further, progress));
        warn(report.warnings());
        Optional<Finding> mapped = rule != null
                ? Optional.of(ModelCharts.furtherRule(model, report))
                : report.findings().stream()
                        .limit(model.findings().size())
                        .min(Comparator.comparing(finding -> finding.verdict().isProved()));
        return mapped.map(finding -> {
                    InputSettings focus = ModelCharts.focus(model, report.domain(), finding, settings);
                    return ModelCharts.ruleMap(
                            model, report.domain(), finding, view.settings(focus, List.of(model)), axes);
                })
                .orElseGet(() -> ModelCharts.sentence("There is no rule to map. Give one with --rule."));
    }

    private Optional<Diagnostics> diagnose(Model model) {
        if (quick || model.edited()) {
            return Optional.empty();
        }
        Task task = task(model);
        Diagnostics diagnostics = watch(progress -> new Fitter(catalog()).diagnose(model, task, progress));
        warn(diagnostics.warnings());
        return Optional.of(diagnostics);
    }

    private Task task(Model model) {
        return new Fitter(catalog())
                .task(
                        model,
                        () -> reading.read(
                                        files.get(0)
                                                .resolveSibling(model.recipe().table()),
                                        model,
                                        err())
                                .table());
    }

    /** What --scale says, if that is no number. */
    private Optional<String> responseScale() {
        return Optional.of(scale.strip().toLowerCase(Locale.ROOT)).filter(ModelScale.OPTION.words()::contains);
    }

    private double pixels(PlotKind kind) {
        try {
            return kind.showsEffects() && responseScale().isPresent() ? 2 : Double.parseDouble(scale);
        } catch (NumberFormatException e) {
            throw new InputException(
                    "--scale takes a number of pixels, or for pareto and half-normal the response's scale, not '"
                            + scale + "'.",
                    e);
        }
    }

    private Options scaled(Options options) {
        return responseScale()
                .map(word -> options.with(ModelScale.OPTION.name(), word))
                .orElse(options);
    }

    private EffectsResult analyse(Model model) {
        Task fitted = task(model);
        Task own = fitted.withOptions(scaled(fitted.options()));
        Task task = experiment
                .terms()
                .map(terms -> own.withOptions(own.options().with(TermFormula.OPTION.name(), terms)))
                .orElse(own);
        return watch(progress -> EffectsAnalysis.of(task, progress));
    }

    private EffectsResult analyse(ProjectTable read) {
        List<Recipe> recipes = experiment.recipes(read.table());
        if (recipes.size() > 1) {
            throw new InputException("Effects are drawn for one response. Name only one with --response.");
        }
        Recipe recipe =
                read.complete(recipes.get(0).withOptions(scaled(recipes.get(0).options())));
        return watch(progress -> EffectsAnalysis.of(read.table(), recipe, List.of(recipe.response()), progress));
    }

    private Chart ofEffects(PlotKind kind, EffectsResult result) {
        warn(FlagRemedies.WORDING.texts(result.warnings()));
        return kind == PlotKind.PARETO ? EffectsCharts.pareto(result) : EffectsCharts.halfNormal(result);
    }

    private Chart ofTable(PlotKind kind) {
        ProjectTable read = reading.read(files.get(0), experiment.typedResponses(), err());
        if (kind == PlotKind.POWER) {
            return watch(progress -> PowerPlot.of(read, experiment, power, new Designer(catalog()), progress));
        }
        return kind.showsEffects() ? ofEffects(kind, analyse(read)) : TablePlots.of(kind, read, experiment);
    }
}
