package org.camber.core.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.camber.core.Message;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.Verdict;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.message.StructuredMessage;

/**
 * How several methods do on the same runs and rules.
 *
 * @param entries one for each method, in the order asked for
 * @param warnings what concerns all methods; a model's own warnings repeat those about the table
 */
public record Comparison(List<Entry> entries, List<String> warnings) {
    public Comparison {
        entries = List.copyOf(entries);
        warnings = List.copyOf(warnings);
    }

    /** What became of one method. */
    public sealed interface Entry {
        /** The method's id. */
        String method();
    }

    /**
     * A method that gave a model, which holds its training error and its findings.
     *
     * @param seconds of fit and proof, during which no other method ran
     * @param validation under the folds that all methods share; empty where the runs or the method do not allow it
     * @param warnings what concerns this method alone
     */
    public record Fitted(
            Model model, double seconds, Optional<Diagnostics.Validation> validation, List<String> warnings)
            implements Entry {
        public Fitted {
            warnings = List.copyOf(warnings);
        }

        @Override
        public String method() {
            return model.recipe().method();
        }

        /** The rule that is missed by most, with the response's range and each input's range taken as 1. */
        public Optional<Violation> worstViolation() {
            return model.findings().stream()
                    .filter(finding -> finding.verdict() instanceof Verdict.Violated)
                    .map(finding -> new Violation(finding, size(finding)))
                    .max(Comparator.comparingDouble(Violation::size));
        }

        private double size(Finding finding) {
            Domain domain = model.domain();
            double amount = ((Verdict.Violated) finding.verdict()).amount();
            Requirement placed = TurningIntervals.placedAnywhere(finding.requirement(), domain);
            return amount / placed.constraints(domain).get(0).unit(domain);
        }
    }

    /**
     * A method that gave no model.
     *
     * @param message why, fit to be shown as it is
     * @param reason the same, with its remedies
     */
    public record Failed(String method, String message, Message reason) implements Entry {
        public Failed(String method, String message) {
            this(method, message, StructuredMessage.of(message));
        }
    }

    /**
     * A violated rule.
     *
     * @param size the verdict's amount with all ranges taken as 1, which makes rules and methods comparable
     */
    public record Violation(Finding finding, double size) {}

    /** The methods that gave a model. */
    public List<Fitted> fitted() {
        return entries.stream()
                .filter(Fitted.class::isInstance)
                .map(Fitted.class::cast)
                .toList();
    }
}
