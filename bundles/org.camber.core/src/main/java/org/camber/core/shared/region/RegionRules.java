package org.camber.core.shared.region;

import java.util.List;
import org.camber.core.model.Region;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;

/** The lines of rule files that cut the region. They are no requirements, and get no verdict. */
public final class RegionRules {

    private RegionRules() {}

    /** What a rule leaves of the box, which is all of it unless the rule is a limit or a forbidden combination. */
    public static Region of(Rule rule) {
        if (rule instanceof Rule.Limit limit) {
            return Region.BOX.withLimit(limit.text());
        }
        return rule instanceof Rule.Forbidden forbidden ? Region.BOX.withForbidden(forbidden.text()) : Region.BOX;
    }

    /** The limits and forbidden combinations in some files. */
    public static List<StatedRule> in(List<RuleFile> files) {
        return files.stream()
                .flatMap(file -> file.rules().stream())
                .filter(stated -> of(stated.rule()).cutsBox())
                .toList();
    }
}
