package org.camber.project.shared.files;

import java.util.List;
import org.camber.core.model.Experiment;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.RemedyWording;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.text.Words;

/** Words remedies as the workbench's fields. */
public final class FieldRemedies implements RemedyWording {
    public static final RemedyWording WORDING = new FieldRemedies();

    /** The label of the field for further marks of a missing value. */
    public static final String MISSING_VALUES = "Missing values";

    /** The way to the dialog that states a table's region. */
    public static final String REGION_DIALOG = "Table > Mixture and Limits";

    /** The label of a column's type that makes its values categories. */
    public static final String TEXT_TYPE = "Text or categories";

    private FieldRemedies() {}

    @Override
    public String instruction(Remedy remedy) {
        String fields = remedy.names(FieldRemedies::field);
        return switch (remedy.action()) {
            case SET -> set(remedy.settings().get(0), remedy.values());
            case CHECK -> "check " + fields;
            case CLEAR -> "empty " + fields;
            case VIEW_TABLE -> "look at the table";
            case FIT_MODEL -> "fit a model to get one";
        };
    }

    private static String set(Setting setting, List<String> values) {
        return switch (setting) {
            case INPUTS -> values.isEmpty() ? "choose them under 'Inputs'" : "set the columns' roles in the table";
            case BLOCK -> giveRole(ColumnRole.BLOCK, Words.list(values));
            case WHOLE_PLOT -> giveRole(ColumnRole.WHOLE_PLOT, Words.list(values));
            case MIXTURE ->
                "enter " + (values.isEmpty() ? "them" : "'" + Words.list(values) + "'") + " as the mixture under "
                        + REGION_DIALOG;
            case TEXT_COLUMNS -> "give " + Words.list(values) + " the type '" + TEXT_TYPE + "'";
            case COUNTS -> "give " + Words.list(values) + " the kind 'A count' in the table";
            case TRIALS, WEIGHTS, EVENT ->
                "choose the response's kind in the table"
                        + (values.isEmpty() ? "" : ", and name " + Words.list(values) + " there");
            default -> "set " + field(setting) + (values.isEmpty() ? "" : " to " + Words.list(values));
        };
    }

    private static String giveRole(ColumnRole role, String column) {
        return column.equals(Experiment.NONE)
                ? "ignore this warning"
                : "give " + column + " the role '" + role.label() + "' in the table";
    }

    private static String field(Setting setting) {
        return setting == Setting.MISSING_MARKS
                ? "'" + MISSING_VALUES + "'"
                : ReadSetting.of(setting)
                        .map(option -> "'" + option.label() + "'")
                        .orElse(setting.noun());
    }
}
