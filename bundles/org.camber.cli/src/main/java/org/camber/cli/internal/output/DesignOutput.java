package org.camber.cli.internal.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Listing;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.json.ListingJson;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;
import org.camber.doe.Design;
import org.camber.doe.Designer;
import org.camber.doe.Power;
import org.camber.doe.Recommendation;
import org.camber.doe.shared.wording.DesignWording;
import org.camber.doe.shared.wording.PowerWording;

/** Designs and proposals, as text and as JSON. */
public final class DesignOutput {
    private DesignOutput() {}

    public static List<String> summary(Design design) {
        return Stream.concat(DesignWording.summary(design).stream(), DesignWording.notes(design).stream())
                .toList();
    }

    /** With the runs as they are to be shown, and the power if it was asked for. */
    public static JsonObject json(Design design, Table runs, Optional<Power> power) {
        JsonObject json = new JsonObject();
        json.addProperty("description", design.description());
        json.add("runs", rows(runs));
        design.efficiency().ifPresent(found -> {
            json.addProperty("model", found.model().name().toLowerCase(Locale.ROOT));
            json.addProperty("terms", found.terms());
            json.add("d_efficiency", Json.of(found.d()));
            json.add("g_efficiency", Json.of(found.g()));
            json.add("average_variance", Json.of(found.averageVariance()));
        });
        design.resolution().ifPresent(resolution -> json.addProperty("resolution", resolution));
        power.ifPresent(found -> addPower(json, found));
        json.add("aliases", Json.ofTexts(design.aliases()));
        json.add("correlations", rows(design.correlations()));
        json.add("notes", Json.ofTexts(design.notes()));
        json.add("warnings", Json.ofTexts(warnings(design, power)));
        return json;
    }

    public static List<String> warnings(Design design, Optional<Power> power) {
        return Stream.concat(design.warnings().stream(), power.flatMap(PowerWording::shortfall).stream())
                .toList();
    }

    private static void addPower(JsonObject json, Power power) {
        JsonObject byTerm = new JsonObject();
        power.terms().forEach(term -> byTerm.add(term, Json.of(power.of(term).orElse(Double.NaN))));
        json.add("power", byTerm);
        power.runsNeeded().ifPresent(runs -> json.addProperty("runs_needed", runs));
    }

    public static JsonElement rows(Table table) {
        return ListingJson.write(new Listing("", "", table, List.of())).get("rows");
    }

    public static String text(List<Designer.Proposal> proposals) {
        return "Recommended: "
                + proposals.stream().map(proposal -> text(proposal, "")).collect(Collectors.joining("\n"));
    }

    public static String text(Recommendation found) {
        Function<Designer.Proposal, String> judged =
                proposal -> text(proposal, "\n  These runs " + PowerWording.weakest(found.power(proposal)) + ".");
        return PowerWording.verdict(found)
                + PowerWording.wholePlots(found.power(found.proposals().get(0)))
                        .map(assumed -> " " + assumed)
                        .orElse("")
                + "\n\n"
                + found.beyondBudget()
                        .map(larger -> "Beyond the budget: " + judged.apply(larger) + "\n")
                        .orElse("")
                + "Recommended: " + found.proposals().stream().map(judged).collect(Collectors.joining("\n"));
    }

    private static String text(Designer.Proposal proposal, String power) {
        DesignRequest request = proposal.request();
        StringBuilder flags = new StringBuilder(" --runs " + request.runs().orElseThrow() + " --center "
                + request.centrePoints().orElseThrow());
        flags.append(request.replicates() > 1 ? " --replicates " + request.replicates() : "");
        request.wholePlots().ifPresent(plots -> flags.append(" --whole-plots ").append(plots));
        request.options()
                .values()
                .forEach((name, value) ->
                        flags.append(" --").append(name).append(' ').append(value));
        return proposal.kind().label() + ", " + Words.count(proposal.runs(), "run") + "\n  " + proposal.reason() + power
                + "\n  camber design " + proposal.kind().id() + flags + " ...\n";
    }

    public static JsonObject json(List<Designer.Proposal> proposals) {
        JsonObject all = new JsonObject();
        all.add("designs", Json.of(proposals, DesignOutput::json));
        return all;
    }

    public static JsonObject json(Recommendation found) {
        Function<Designer.Proposal, JsonObject> judged = proposal -> {
            JsonObject json = json(proposal);
            addPower(json, found.power(proposal));
            return json;
        };
        JsonObject all = new JsonObject();
        all.add("designs", Json.of(found.proposals(), judged::apply));
        all.addProperty("sufficient", found.isSufficient());
        found.beyondBudget().ifPresent(larger -> all.add("beyond_budget", judged.apply(larger)));
        all.addProperty("verdict", PowerWording.verdict(found));
        return all;
    }

    private static JsonObject json(Designer.Proposal proposal) {
        DesignRequest request = proposal.request();
        JsonObject json = new JsonObject();
        JsonObject options = new JsonObject();
        request.options().values().forEach(options::addProperty);
        json.addProperty("kind", proposal.kind().id());
        json.addProperty("total", proposal.runs());
        json.addProperty("runs", request.runs().orElseThrow());
        json.addProperty("center", request.centrePoints().orElseThrow());
        json.addProperty("replicates", request.replicates());
        request.wholePlots().ifPresent(plots -> json.addProperty("whole_plots", plots));
        json.add("options", options);
        json.addProperty("reason", proposal.reason());
        return json;
    }
}
