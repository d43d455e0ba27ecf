package org.camber.core.rules;

import java.util.List;
import java.util.stream.Collectors;
import org.camber.core.InputException;

/** Rules that cannot be read, or that do not fit the table. It lists every fault that was found. */
public final class RuleException extends InputException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_SHOWN = 50;

    private final transient List<RuleError> errors;

    public RuleException(List<RuleError> errors) {
        super(errors.stream().limit(MAX_SHOWN).map(RuleError::toString).collect(Collectors.joining("\n"))
                + (errors.size() > MAX_SHOWN ? "\nand " + (errors.size() - MAX_SHOWN) + " more." : ""));
        this.errors = List.copyOf(errors);
    }

    public List<RuleError> errors() {
        return errors;
    }
}
