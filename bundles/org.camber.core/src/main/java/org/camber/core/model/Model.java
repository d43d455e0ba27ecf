package org.camber.core.model;

import java.util.List;
import org.camber.core.InputException;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;

/**
 * A fitted model. It predicts in the table's units, and knows what it was fitted from.
 *
 * @param findings each rule that applied, with its verdict
 * @param notes what Camber decided on the way
 * @param warnings what the user should look into
 * @param edited whether it comes from a file that was changed after it was saved; its verdicts are then undecided
 */
public record Model(
        Recipe recipe,
        Domain domain,
        Surface surface,
        List<Finding> findings,
        Training training,
        Trace trace,
        List<String> notes,
        List<String> warnings,
        boolean edited) {
    public Model {
        findings = List.copyOf(findings);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** The response at a point, which has one value for each of the domain's inputs, in their order. */
    public double predict(double... point) {
        if (point.length != domain.size()) {
            throw new InputException("The model takes " + Words.count(domain.size(), "input") + ", not " + point.length
                    + ": " + Words.list(Names.of(domain.inputs())) + ".");
        }
        return surface.predict(point);
    }

    public List<Requirement> requirements() {
        return findings.stream().map(Finding::requirement).toList();
    }

    /** Whether every rule is proved. */
    public boolean isProved() {
        return findings.stream().allMatch(finding -> finding.verdict().isProved());
    }

    /** The same model, with another record of where its table is. */
    public Model withTable(String file) {
        return new Model(recipe.withTable(file), domain, surface, findings, training, trace, notes, warnings, edited);
    }
}
