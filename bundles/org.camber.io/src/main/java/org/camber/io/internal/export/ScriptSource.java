package org.camber.io.internal.export;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Expansion;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Named;

/** Writes Python and JavaScript, whose tables look alike. */
enum ScriptSource {
    PYTHON("python.txt", "#", "\\U%08x", """
            False None True and as assert async await break class continue def del elif else except finally for from
            global if import in is lambda nonlocal not or pass raise return try while with yield"""),
    JAVASCRIPT("javascript.txt", "//", "\\u{%x}", """
            arguments await break case catch class const continue debugger default delete do else enum eval export
            extends false finally for function if implements import in instanceof interface let new null package
            private protected public return static super switch this throw true try typeof var void while with yield""");

    private static final String INDENT = "    ";

    private final String template;
    private final String commentMarker;
    private final String wideEscape;
    private final String keywords;

    ScriptSource(String template, String commentMarker, String wideEscape, String keywords) {
        this.template = template;
        this.commentMarker = commentMarker;
        this.wideEscape = wideEscape;
        this.keywords = keywords;
    }

    String source(ExportContent content) throws IOException {
        Domain domain = content.domain();
        List<String> arguments =
                new Identifiers(List.of(keywords.split("\\s+", -1))).arguments(Names.of(domain.inputs()), "");
        List<String> inputs = IntStream.range(0, domain.size())
                .mapToObj(j -> input(content, j))
                .toList();
        List<String> terms = content.expansion().terms().stream()
                .map(term -> "[" + Numbers.exact(term.weight()) + ", " + term.indexes() + "]")
                .toList();
        return SourceTemplate.fill(
                template,
                Map.of(
                        "heading",
                        SourceTemplate.comment(commentMarker, content.heading(arguments)),
                        "name",
                        Identifiers.name(domain.response().name(), "response"),
                        "arguments",
                        String.join(", ", arguments),
                        "response",
                        "{" + named(domain.response())
                                + scale(content.expansion().response()) + link(content) + "}",
                        "inputs",
                        SourceTemplate.rows(INDENT, inputs),
                        "region",
                        region(domain),
                        "terms",
                        SourceTemplate.rows(INDENT, terms)));
    }

    private String region(Domain domain) {
        boolean python = this == PYTHON;
        return new RegionConditions(
                        domain,
                        python ? RegionConditions.Logic.PYTHON : RegionConditions.Logic.C,
                        j -> "x[" + j + "]",
                        (j, level) -> (python ? "str(x[" + j + "]) == " : "String(x[" + j + "]) === ")
                                + quoted(domain.input(j).describe(level)))
                .joined(INDENT + INDENT, python ? "True" : "true");
    }

    private String input(ExportContent content, int index) {
        Factor factor = content.domain().input(index);
        String rest = factor instanceof Factor.Categorical categorical
                ? categorical.levels().stream()
                        .map(this::quoted)
                        .collect(Collectors.joining(", ", "\"levels\": [", "]"))
                : "\"domain\": " + pair(factor.range()) + ", " + scale(content.scale(index)) + ", \"degree\": "
                        + content.expansion().highestIndex(index);
        return "{" + named(factor) + rest + "}";
    }

    private String named(Named quantity) {
        return "\"name\": " + quoted(quantity.name()) + ", \"unit\": " + quoted(quantity.unit()) + ", ";
    }

    private static String scale(Expansion.Scale scale) {
        return "\"scale\": " + pair(scale.range())
                + (scale.origin().isPresent()
                        ? ", \"origin\": " + Numbers.exact(scale.origin().getAsDouble())
                        : "");
    }

    private static String link(ExportContent content) {
        return content.link()
                        .map(link -> ", \"link\": \"" + content.linkName() + "\"")
                        .orElse("")
                + content.asymptotes()
                        .map(ends -> ", \"asymptotes\": " + pair(ends))
                        .orElse("");
    }

    private static String pair(Interval range) {
        return "[" + Numbers.exact(range.low()) + ", " + Numbers.exact(range.high()) + "]";
    }

    /** A literal in ASCII, which means the same in whatever encoding the file is read, and inside a web page. */
    private String quoted(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                literal.append('\\').appendCodePoint(c);
            } else if (c >= ' ' && c <= '~' && c != '<') {
                literal.appendCodePoint(c);
            } else {
                literal.append(String.format(Locale.ROOT, Character.isBmpCodePoint(c) ? "\\u%04x" : wideEscape, c));
            }
        });
        return literal.append('"').toString();
    }
}
