package org.camber.core.fit;

import java.util.List;
import java.util.stream.Collectors;
import org.camber.core.InputException;
import org.camber.core.Message;
import org.camber.core.model.Requirement;
import org.camber.core.shared.message.StructuredMessage;

/** Rules that cannot all hold. Leaving out any one of those that it names lets the others of them hold. */
public final class ConflictException extends InputException {
    private static final long serialVersionUID = 1L;

    /** Why the rules cannot hold. */
    public enum Kind {
        /** No function obeys them. */
        CONTRADICTION,
        /** The model is too stiff to obey them, as a polynomial of too low a degree is. */
        MODEL_TOO_SIMPLE
    }

    private final Kind kind;
    private final transient List<Requirement> requirements;

    /**
     * A conflict, whose message lists the rules between two sentences.
     *
     * @param problem what is wrong, ending in a colon
     * @param advice what to do
     */
    public ConflictException(Kind kind, List<Requirement> requirements, String problem, String advice) {
        this(kind, requirements, problem, StructuredMessage.of(advice));
    }

    /** The same, with advice that carries remedies. */
    public ConflictException(Kind kind, List<Requirement> requirements, String problem, Message advice) {
        super(StructuredMessage.prefixed(
                requirements.stream()
                        .map(requirement -> "\n    " + requirement.stated())
                        .collect(Collectors.joining("", problem, "\n")),
                advice));
        this.kind = kind;
        this.requirements = List.copyOf(requirements);
    }

    public Kind kind() {
        return kind;
    }

    public List<Requirement> requirements() {
        return requirements;
    }
}
