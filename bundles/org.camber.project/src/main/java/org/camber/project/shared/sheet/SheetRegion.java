package org.camber.project.shared.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.model.Region;
import org.camber.core.shared.region.RegionNames;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Names;
import org.camber.project.shared.files.ColumnRole;

/** Checks a mixture and a region against a sheet's columns, before any model is fitted. */
public final class SheetRegion {

    private SheetRegion() {}

    /**
     * The sheet with another mixture and region.
     *
     * @throws InputException if a name is no column, or one that cannot play its part
     */
    public static Sheet stated(Sheet sheet, Experiment stated) {
        Region region = stated.region();
        List<String> amounts = new ArrayList<>(stated.deniesMixture() ? List.of() : stated.mixture());
        region.limits().forEach(text -> LinearLimitText.parse(text).terms().forEach(term -> amounts.add(term.name())));
        RegionNames.inSettings(region).forEach(amounts::add);
        for (String name :
                Stream.concat(amounts.stream(), RegionNames.inLimits(region)).toList()) {
            SheetColumn field = Names.get(name, sheet.fields(), "column");
            if (field.role() == ColumnRole.RESPONSE) {
                throw new InputException(field.name() + " is a response. Name only what you set for a run.");
            }
            if (amounts.contains(name) && !field.holdsNumbers()) {
                throw new InputException(
                        field.name() + " holds text, so it can only be part of a forbidden combination.");
            }
        }
        return sheet.withExperiment(stated);
    }
}
