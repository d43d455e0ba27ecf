package org.camber.io.internal.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Expansion;
import org.camber.core.model.Factor;
import org.camber.core.shared.link.InverseLink;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;

/**
 * Writes C99. Every name at file scope starts with the response's, so several models go into one program. No list could
 * hold all the macros of a platform's headers, so no name of the user's stands bare: an argument starts with {@code
 * x_}, and a level's constant has {@code _is_} in it.
 */
final class CSource {
    private static final String INDENT = "    ";

    /** The suffixes of the template's own names. */
    private static final List<String> OWN = List.of(
            "predict", "in_domain", "evaluate", "contains", "unit", "scale", "inputs", "response", "terms", "link");

    private CSource() {}

    static String of(ExportContent content) throws IOException {
        Domain domain = content.domain();
        String name = Identifiers.name(domain.response().name(), "response");
        Identifiers identifiers =
                new Identifiers(OWN.stream().map(own -> name + "_" + own).toList());
        List<String> arguments = identifiers.arguments(Names.of(domain.inputs()), "x_");
        List<String> parameters = new ArrayList<>();
        List<String> values = new ArrayList<>();
        List<String> inputs = new ArrayList<>();
        StringBuilder levels = new StringBuilder();
        int degree = 0;
        for (int j = 0; j < domain.size(); j++) {
            String argument = arguments.get(j);
            String range = pair(domain.input(j).range());
            if (domain.input(j) instanceof Factor.Categorical factor) {
                parameters.add("int " + argument);
                values.add("(double) " + argument);
                inputs.add("{" + range + ", -1, {0, 0, 0, 0}}");
                levels.append(constants(factor, name + argument.substring(1) + "_is_", identifiers));
            } else {
                int highest = content.expansion().highestIndex(j);
                degree = Math.max(degree, highest);
                parameters.add("double " + argument);
                values.add(argument);
                inputs.add("{" + range + ", " + highest + ", " + scale(content.scale(j)) + "}");
            }
        }
        List<String> terms =
                content.expansion().terms().stream().map(CSource::term).toList();
        return SourceTemplate.fill(
                "c.txt",
                Map.ofEntries(
                        Map.entry("heading", SourceTemplate.comment(" *", content.heading(arguments))),
                        Map.entry("name", name),
                        Map.entry("levels", levels.toString()),
                        Map.entry("parameters", String.join(", ", parameters)),
                        Map.entry("values", String.join(", ", values)),
                        Map.entry("size", String.valueOf(domain.size())),
                        // P_1 is stored whatever the degree.
                        Map.entry("width", String.valueOf(Math.max(2, degree + 1))),
                        Map.entry("response", scale(content.expansion().response())),
                        Map.entry("link", link(content)),
                        Map.entry(
                                "region",
                                new RegionConditions(
                                                domain,
                                                RegionConditions.Logic.C,
                                                j -> "x[" + j + "]",
                                                (j, level) -> "(int) x[" + j + "] == " + level)
                                        .joined(INDENT + INDENT, "1")),
                        Map.entry("inputs", SourceTemplate.rows(INDENT, inputs)),
                        Map.entry("count", String.valueOf(terms.size())),
                        Map.entry("terms", SourceTemplate.rows(INDENT, terms))));
    }

    /** The body of the function that turns the scaled sum f into the response. */
    private static String link(ExportContent content) {
        if (content.asymptotes().isPresent()) {
            return """
                        const double asymptotes[2] = {%s};
                        const double odds = exp(-fabs(f));
                        const double distance = (asymptotes[1] - asymptotes[0]) * odds / (1 + odds);
                        return f < 0 ? asymptotes[0] + distance : asymptotes[1] - distance;\
                    """.formatted(pair(content.asymptotes().get()));
        }
        return INDENT
                + content.link()
                        .map(link -> link instanceof InverseLink.Square
                                ? "return f < 0 ? 0 : f * f;"
                                : "return f > 0 ? 1 / f : (double) NAN;")
                        .orElse("return f;");
    }

    private static String constants(Factor.Categorical factor, String prefix, Identifiers identifiers) {
        return IntStream.range(0, factor.levels().size())
                .mapToObj(k -> {
                    String level = factor.levels().get(k);
                    String plain = Identifiers.plain(level);
                    String constant = identifiers.claim(prefix + (plain.isEmpty() ? "level" + k : plain));
                    return INDENT + constant + " = " + k + ", /* " + SourceTemplate.safeInComment(level) + " */\n";
                })
                .collect(Collectors.joining(
                        "",
                        "/* The levels of " + SourceTemplate.safeInComment(factor.name()) + ". */\nenum {\n",
                        "};\n\n"));
    }

    private static String term(Expansion.Term term) {
        return term.indexes().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "{" + Numbers.exact(term.weight()) + ", {", "}}"));
    }

    private static String scale(Expansion.Scale scale) {
        return "{" + pair(scale.range()) + ", " + (scale.origin().isPresent() ? 1 : 0) + ", "
                + Numbers.exact(scale.origin().orElse(0)) + "}";
    }

    private static String pair(Interval range) {
        return Numbers.exact(range.low()) + ", " + Numbers.exact(range.high());
    }
}
