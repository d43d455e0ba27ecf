package org.camber.cli.internal.commands;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.camber.cli.internal.options.RuleOptions;
import org.camber.cli.internal.output.FindingOutput;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Model;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.json.RegionJson;
import org.camber.core.shared.wording.RegionWording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber check}: decides rules for a saved model. */
@Command(
        name = "check",
        description = "Prove or refute a model's rules anew, and any others that you give.",
        sortOptions = false,
        customSynopsis = "camber check MODEL [OPTIONS]",
        footer = {
            "",
            "The exit status is 0 only if there is a rule about this model's response, and every one is",
            "proved. A rule that cannot apply to this model is undecided.",
            "",
            "Examples:",
            "  camber check beta.model",
            "  camber check beta.model --rule 'beta <= 90' --rule 'beta is convex in T_f where T_f <= 510'"
        })
public final class CheckCommand extends CamberCommand {
    @Parameters(paramLabel = "MODEL", description = "A file that 'camber fit' saved.")
    private Path file;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Option(names = "--json", order = 40, description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Model model = openToUse(file);
        List<RuleFile> further = rules.read();
        Verdicts.Report report = watch(progress -> Verdicts.check(model, further, progress));
        List<String> warnings = new ArrayList<>(report.warnings());
        warnings.addAll(0, rules.warnings());
        if (report.findings().isEmpty()) {
            warnings.add("There is no rule to check. Give some with --rule or --rules.");
        }
        if (json) {
            JsonObject result = new JsonObject();
            result.add("rules", FindingOutput.json(report.findings(), report.domain()));
            RegionJson.write(report.domain().region(), result);
            result.addProperty("edited", model.edited());
            result.add("warnings", warningsJson(warnings));
            out().println(result);
        } else {
            out().print(FindingOutput.text(report.findings(), report.domain(), ""));
            if (report.domain().region().cutsBox() && !report.findings().isEmpty()) {
                out().println("Decided on the region: "
                        + String.join("; ", RegionWording.cuts(report.domain().region())));
            }
        }
        warn(warnings);
        return report.isProved() ? ExitStatus.OK : ExitStatus.NOT_PROVED;
    }
}
