package org.camber.core.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
 * @param provenance the table's other columns, and the rules that did not apply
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
        boolean edited,
        Provenance provenance) {
    public Model {
        findings = List.copyOf(findings);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** A model of unknown provenance. To change a model, use its with-methods. */
    public Model(
            Recipe recipe,
            Domain domain,
            Surface surface,
            List<Finding> findings,
            Training training,
            Trace trace,
            List<String> notes,
            List<String> warnings,
            boolean edited) {
        this(recipe, domain, surface, findings, training, trace, notes, warnings, edited, Provenance.UNKNOWN);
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

    /** The findings, and after them the rules that were set aside. This is what to show a user. */
    public List<Finding> allFindings() {
        return Stream.concat(findings.stream(), provenance.setAside().stream()).toList();
    }

    /** The surface's intervals, cut to the bounds that the rules state. */
    public Optional<Uncertainty> uncertainty() {
        return surface.uncertainty().map(unbounded -> new BoundedUncertainty(this, unbounded));
    }

    /** Whether every rule that applied is proved. */
    public boolean isProved() {
        return findings.stream().allMatch(finding -> finding.verdict().isProved());
    }

    /** The same model, with another record of where its table is. */
    public Model withTable(String file) {
        return new Model(
                recipe.withTable(file),
                domain,
                surface,
                findings,
                training,
                trace,
                notes,
                warnings,
                edited,
                provenance);
    }

    public Model withProvenance(Provenance other) {
        return new Model(recipe, domain, surface, findings, training, trace, notes, warnings, edited, other);
    }
}
