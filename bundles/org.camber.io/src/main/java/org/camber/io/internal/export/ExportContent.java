package org.camber.io.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Expansion;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Verdict;
import org.camber.core.shared.link.InverseLink;
import org.camber.core.shared.link.LinkedExpansion;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.QualityWording;
import org.camber.core.shared.wording.RegionWording;
import org.camber.core.shared.wording.Wording;
import org.camber.effects.ambiguity.Ambiguities;

/**
 * What every export holds: the polynomial, and what is said about it. The texts are raw; each language escapes them.
 */
record ExportContent(Model model, Expansion expansion, Optional<InverseLink> link) {
    static final String PROMISE = "A proved rule holds in the domain. Outside it nothing is promised.";

    static ExportContent of(Model model) {
        LinkedExpansion polynomial = LinkedExpansion.of(model.surface())
                .orElseThrow(() -> new InputException("Only a polynomial can be exported, and the method '"
                        + model.recipe().method()
                        + "' fits none. Fit the model with auto, constrained-gp, siamor, polynomial or ridge."));
        if (!polynomial.expansion().terms().stream().allMatch(term -> Double.isFinite(term.weight()))) {
            throw new InputException("The model has a coefficient that is no number. Fit it again.");
        }
        return new ExportContent(model, polynomial.expansion(), polynomial.link());
    }

    /** The link's name in code: "none", "logistic", "square" or "reciprocal". */
    String linkName() {
        return link.map(present -> present instanceof InverseLink.Logistic
                        ? "logistic"
                        : present instanceof InverseLink.Square ? "square" : "reciprocal")
                .orElse("none");
    }

    /** Those of a logistic link. */
    Optional<Interval> asymptotes() {
        return link.filter(InverseLink.Logistic.class::isInstance).map(InverseLink::image);
    }

    Domain domain() {
        return model.domain();
    }

    /** The scale of a numeric input. */
    Expansion.Scale scale(int input) {
        return (Expansion.Scale) expansion.inputs().get(input);
    }

    /** What the model is and where it comes from, in sentences. */
    List<String> origin() {
        List<String> lines = new ArrayList<>();
        String rows = model.recipe().rows().stream().map(Object::toString).collect(Collectors.joining(" and "));
        lines.add("A " + model.surface().description() + ", with "
                + Words.count(model.surface().terms(), "term") + ", fitted by the method "
                + model.recipe().method() + ".");
        lines.add("Root-mean-square error " + Numbers.brief(model.training().rmse()) + " on its "
                + Words.count(model.training().rows(), "run") + (rows.isEmpty() ? "" : ", those where " + rows) + ".");
        if (!model.surface().logarithms().isEmpty()) {
            lines.add("It takes the logarithm of " + Words.list(model.surface().logarithms())
                    + " by itself: give and expect plain values.");
        }
        QualityWording.repeated(model).forEach(warning -> lines.add("WARNING: " + warning));
        lines.addAll(Ambiguities.of(model).sentences());
        if (model.edited()) {
            lines.add("WARNING: The model file was changed after it was saved. This may not be the fitted model.");
        }
        return lines;
    }

    /** The rules with their verdicts. The verdicts in an edited file are not trusted. */
    List<Finding> findings() {
        Verdict unknown = new Verdict.Undecided("the model file was changed after it was saved");
        return model.allFindings().stream()
                .map(finding -> model.edited() ? new Finding(finding.requirement(), unknown) : finding)
                .toList();
    }

    /** The lines of the comment at the head of a source file, given the name of each input's argument. */
    List<String> heading(List<String> arguments) {
        List<String> lines = new ArrayList<>();
        lines.add("Model of " + domain().response().label());
        lines.addAll(origin());
        lines.addAll(List.of("", "Domain, in the order of the arguments:"));
        for (int j = 0; j < domain().size(); j++) {
            Factor input = domain().input(j);
            String argument = arguments.get(j).equals(input.name()) ? "" : arguments.get(j) + " is ";
            lines.add("  " + argument + input.label() + ": " + extent(input));
        }
        if (domain().region().cutsBox()) {
            lines.addAll(List.of("", "Within these ranges, the domain is only where:"));
            RegionWording.cuts(domain().region()).forEach(cut -> lines.add("  " + cut));
        }
        lines.addAll(List.of("", findings().isEmpty() ? "Rules: none were stated." : "Rules:"));
        for (Finding finding : findings()) {
            lines.add("  " + finding.verdict().word() + ": " + Wording.rule(finding.requirement(), domain()));
            if (!finding.verdict().isProved()) {
                lines.add("    " + Wording.details(finding, domain()));
            }
        }
        lines.addAll(List.of("", PROMISE));
        return lines;
    }

    private static String extent(Factor input) {
        return input instanceof Factor.Categorical categorical
                ? categorical.levels().stream().collect(Collectors.joining("\", \"", "one of \"", "\""))
                : Numbers.exact(input.range().low()) + " to "
                        + Numbers.exact(input.range().high());
    }
}
