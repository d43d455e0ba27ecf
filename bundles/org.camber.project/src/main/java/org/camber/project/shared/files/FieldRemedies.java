package org.camber.project.shared.files;

import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.RemedyWording;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.text.Words;

/** Words remedies as the workbench's fields. */
public final class FieldRemedies implements RemedyWording {
    public static final RemedyWording WORDING = new FieldRemedies();

    /** The label of the field for further marks of a missing value. */
    public static final String MISSING_VALUES = "Missing values";

    private FieldRemedies() {}

    @Override
    public String instruction(Remedy remedy) {
        String fields = remedy.names(FieldRemedies::field);
        return switch (remedy.action()) {
            case SET ->
                remedy.settings().contains(Setting.INPUTS)
                        ? (remedy.values().isEmpty()
                                ? "choose them under 'Inputs'"
                                : "set the columns' roles in the table")
                        : "set " + fields + (remedy.values().isEmpty() ? "" : " to " + Words.list(remedy.values()));
            case CHECK -> "check " + fields;
            case CLEAR -> "empty " + fields;
            case VIEW_TABLE -> "look at the table";
            case FIT_MODEL -> "fit a model to get one";
        };
    }

    private static String field(Setting setting) {
        return setting == Setting.MISSING_MARKS
                ? "'" + MISSING_VALUES + "'"
                : ReadSetting.of(setting)
                        .map(option -> "'" + option.label() + "'")
                        .orElse(setting.noun());
    }
}
