package org.camber.cli.internal.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Listing;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.json.ListingJson;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;
import org.camber.doe.Design;
import org.camber.doe.Designer;
import org.camber.doe.shared.wording.DesignWording;

/** Designs and proposals, as text and as JSON. */
public final class DesignOutput {
    private DesignOutput() {}

    public static List<String> summary(Design design) {
        return Stream.concat(DesignWording.summary(design).stream(), DesignWording.notes(design).stream())
                .toList();
    }

    public static JsonObject json(Design design) {
        JsonObject json = new JsonObject();
        json.addProperty("description", design.description());
        json.add("runs", rows(design.table()));
        design.efficiency().ifPresent(found -> {
            json.addProperty("model", found.model().name().toLowerCase(Locale.ROOT));
            json.addProperty("terms", found.terms());
            json.add("d_efficiency", Json.of(found.d()));
            json.add("g_efficiency", Json.of(found.g()));
            json.add("average_variance", Json.of(found.averageVariance()));
        });
        design.resolution().ifPresent(resolution -> json.addProperty("resolution", resolution));
        json.add("aliases", Json.ofTexts(design.aliases()));
        json.add("correlations", rows(design.correlations()));
        json.add("notes", Json.ofTexts(design.notes()));
        json.add("warnings", Json.ofTexts(design.warnings()));
        return json;
    }

    public static JsonElement rows(Table table) {
        return ListingJson.write(new Listing("", "", table, List.of())).get("rows");
    }

    public static String text(List<Designer.Proposal> proposals) {
        StringBuilder text = new StringBuilder();
        for (Designer.Proposal proposal : proposals) {
            DesignRequest request = proposal.request();
            text.append(text.isEmpty() ? "Recommended: " : "\n")
                    .append(proposal.kind().label())
                    .append(", ")
                    .append(Words.count(proposal.runs(), "run"))
                    .append("\n  ")
                    .append(proposal.reason())
                    .append("\n  camber design ")
                    .append(proposal.kind().id())
                    .append(" --runs ")
                    .append(request.runs().orElseThrow())
                    .append(" --center ")
                    .append(request.centrePoints().orElseThrow());
            request.options()
                    .values()
                    .forEach((name, value) ->
                            text.append(" --").append(name).append(' ').append(value));
            text.append(" ...\n");
        }
        return text.toString();
    }

    public static JsonObject json(List<Designer.Proposal> proposals) {
        JsonObject all = new JsonObject();
        all.add("designs", Json.of(proposals, proposal -> {
            JsonObject json = new JsonObject();
            JsonObject options = new JsonObject();
            proposal.request().options().values().forEach(options::addProperty);
            json.addProperty("kind", proposal.kind().id());
            json.addProperty("total", proposal.runs());
            json.addProperty("runs", proposal.request().runs().orElseThrow());
            json.addProperty("center", proposal.request().centrePoints().orElseThrow());
            json.add("options", options);
            json.addProperty("reason", proposal.reason());
            return json;
        }));
        return all;
    }
}
