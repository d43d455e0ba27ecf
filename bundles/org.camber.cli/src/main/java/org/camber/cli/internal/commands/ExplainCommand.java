package org.camber.cli.internal.commands;

import java.nio.file.Path;
import org.camber.cli.internal.options.TableOptions;
import org.camber.cli.internal.output.ExplanationOutput;
import org.camber.core.fit.Explanation;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber explain}: shows what each rule does to a model. */
@Command(
        name = "explain",
        description = "Show what each of a model's rules does, and what it costs.",
        sortOptions = false,
        customSynopsis = "camber explain MODEL [OPTIONS]",
        footer = {
            "",
            "It refits the model once without each rule. A model carries up to 10,000 runs; only for",
            "a larger one is the table read again.",
            "",
            "Example:",
            "  camber explain beta.model"
        })
public final class ExplainCommand extends CamberCommand {
    @Parameters(paramLabel = "MODEL", description = "A file that 'camber fit' saved.")
    private Path file;

    @Option(names = "--json", order = 1, description = "Print JSON.")
    private boolean json;

    @Mixin
    private TableOptions reading = new TableOptions();

    @Override
    public Integer call() {
        Model model = open(file);
        Fitter fitter = new Fitter(catalog());
        Task task = fitter.task(
                model,
                () -> reading.read(file.resolveSibling(model.recipe().table()), model, err())
                        .table());
        Explanation explanation = watch(progress -> fitter.explain(model, task, progress));
        if (json) {
            out().println(ExplanationOutput.json(explanation, model.domain()));
        } else {
            out().print(ExplanationOutput.text(explanation, model));
        }
        return ExitStatus.OK;
    }
}
