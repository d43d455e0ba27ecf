package org.camber.ui.rules.internal;

import java.util.List;
import org.camber.core.model.Model;
import org.camber.core.rules.RuleError;
import org.camber.project.shared.files.Attempt;

/**
 * A response's model without any rule about it, and with the rules of a text.
 *
 * @param with the model, or why there is none, as when the rules contradict each other
 * @param leftOut the faults of the lines that could not be used
 */
record DraftCurves(Model without, Attempt<Model> with, List<RuleError> leftOut) {
    DraftCurves {
        leftOut = List.copyOf(leftOut);
    }
}
