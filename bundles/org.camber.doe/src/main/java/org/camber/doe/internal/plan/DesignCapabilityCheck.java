package org.camber.doe.internal.plan;

import java.util.List;
import java.util.Set;
import org.camber.core.InputException;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.shared.text.Words;
import org.camber.doe.shared.FollowUpKind;

/** Keeps a request from a kind of design that would ignore a part of it. */
final class DesignCapabilityCheck {
    private DesignCapabilityCheck() {}

    /**
     * Checks that a kind can do all that a request needs.
     *
     * @throws InputException if not, with the kinds that can
     */
    static void require(Catalog catalog, DesignKind kind, DesignRequest request) {
        Set<DesignCapability> needs = request.needs();
        List<String> lacking = needs.stream()
                .filter(need -> !kind.capabilities().contains(need))
                .map(DesignCapabilityCheck::noun)
                .toList();
        if (!lacking.isEmpty()) {
            List<String> able = catalog.designs().stream()
                    .filter(other -> other.capabilities().containsAll(needs))
                    .filter(other -> !(other instanceof FollowUpKind))
                    .map(DesignKind::id)
                    .toList();
            throw new InputException("The design " + kind.id() + " cannot heed " + Words.list(lacking, "or") + "."
                    + (able.isEmpty() ? "" : " Take " + Words.list(able, "or") + "."));
        }
    }

    private static String noun(DesignCapability capability) {
        return switch (capability) {
            case LIMITS -> "limits on the region";
            case EXISTING_RUNS -> "existing runs";
            case MIXTURES -> "a mixture";
            case FORBIDDEN_COMBINATIONS -> "forbidden combinations";
            case WHOLE_PLOTS -> "factors that are hard to change";
            case LOGARITHMIC_RANGES -> "limits on a logarithmic factor";
        };
    }
}
