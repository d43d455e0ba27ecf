package org.camber.cli.internal.commands;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.charts.Chart;
import org.camber.charts.ChartFiles;
import org.camber.charts.ProductionCharts;
import org.camber.charts.Theme;
import org.camber.cli.internal.options.GoalOptions;
import org.camber.cli.internal.output.OptimumOutput;
import org.camber.core.InputException;
import org.camber.doe.Optimum;
import org.camber.doe.Study;
import org.camber.doe.Window;
import org.camber.doe.shared.wording.StudyWording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code camber optimize}: finds the best settings, and a process window around them. */
@Command(
        name = "optimize",
        description = "Find the best settings for your goals, and a window in which the limits hold.",
        sortOptions = false,
        customSynopsis = "camber optimize MODEL... GOALS [OPTIONS]",
        footer = {
            "",
            "Each goal's option may be repeated.",
            "",
            "Examples:",
            "  camber optimize beta.model --target beta=90 --whole n_c",
            "  camber optimize MP1.model MP6.model --maximize MP6 --limit 'MP1 <= 480' --fix F_p=2000",
            "  camber optimize beta.model --limit 'beta between 60 and 80' --window",
            "  camber optimize beta.model --target 'beta=60 within 5' --varies 'T_f by 2' --steady beta"
        })
public final class OptimizeCommand extends CamberCommand {
    @Mixin
    private GoalOptions goals = new GoalOptions();

    @Option(
            names = "--window",
            order = 20,
            description = "Also find a large box of settings in which all limits hold, and prove it.")
    private boolean window;

    @Option(
            names = "--histogram",
            order = 21,
            paramLabel = "FILE",
            description = "Also draw simulated parts at the best settings, into a .png or .svg file.")
    private Path histogram;

    @Option(names = "--json", order = 22, description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() {
        if (histogram != null && !histogram.toString().matches("(?i).*\\.(png|svg)")) {
            throw new InputException("--histogram takes a file that ends in .png or .svg, not " + histogram + ".");
        }
        Study study = new Study(
                goals.files().stream().map(this::openToUse).map(this::assessed).toList(), goals.goals());
        Optional<Window> box = window ? watch(study::window) : Optional.empty();
        Optimum optimum = watch(study::optimize);
        List<String> warnings = new ArrayList<>(optimum.warnings());
        if (window && box.isEmpty()) {
            warnings.add(StudyWording.noWindow(study));
        }
        if (histogram != null) {
            Chart chart = watch(
                    progress -> ProductionCharts.histogram(study, optimum.best().settings(), progress));
            ChartFiles.save(chart, histogram, chart.preferredSize(Theme.LIGHT), Theme.LIGHT, 2);
        }
        OptimumOutput optima = new OptimumOutput(study);
        if (json) {
            JsonObject result = optima.json(optimum);
            if (window) {
                result.add("window", box.map(optima::json).orElse(null));
            }
            result.add("warnings", warningsJson(warnings));
            out().println(result);
        } else {
            out().print(optima.text(optimum));
            box.ifPresent(found -> out().print(optima.text(found)));
        }
        warn(warnings);
        return ExitStatus.OK;
    }
}
