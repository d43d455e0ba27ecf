package org.camber.io.internal.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.camber.core.InputException;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Response;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Wording;
import org.camber.io.internal.export.FormulaSheet.Cell;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.ConditionalFormattingExpressionRule;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.StyleSetter;

/** Writes the workbook, and lays out its first sheet: settings to type in, the prediction, the domain and the rules. */
final class WorkbookExport {
    private static final int NAME = 0;
    private static final int VALUE = 1;
    private static final int UNIT = 2;
    private static final int FROM = 3;
    private static final int TO = 4;
    private static final int VALID = 5;
    private static final int INSIDE = 6;

    private static final String INPUT_FILL = "FFF2CC";
    private static final String ALARM_FILL = "F8CBAD";
    private static final String ALL_INSIDE = "The settings lie in the domain.";
    private static final String OUTSIDE = "OUTSIDE the domain: nothing is promised here.";

    private final ExportContent blueprint;
    private final FormulaWorkbook book = new FormulaWorkbook();
    private final FormulaSheet page = book.page("Model", 28, 18, 12, 14, 14, 10, 12);
    private final CalculationSheets workings = new CalculationSheets(book);
    private final List<Cell> valid = new ArrayList<>();
    private final List<Cell> inside = new ArrayList<>();

    private WorkbookExport(ExportContent blueprint) {
        this.blueprint = blueprint;
    }

    static byte[] of(ExportContent blueprint) throws IOException {
        return new WorkbookExport(blueprint).write();
    }

    private byte[] write() throws IOException {
        Response response = blueprint.domain().response();
        page.style(NAME).bold().fontSize(14).set();
        line("Model of " + response.label());
        line("Type settings into the yellow cells. The other sheets do the arithmetic.");
        page.next();
        page.header("Input", "Setting", "Unit", "From", "To", "Valid", "In domain");
        for (int j = 0; j < blueprint.domain().size(); j++) {
            input(j);
        }
        page.next();
        prediction(response);
        page.next();
        rules();
        page.next();
        blueprint.origin().forEach(this::line);
        line("Exported by Camber.");
        return book.finish();
    }

    private void input(int index) {
        Factor factor = blueprint.domain().input(index);
        page.text(NAME, factor.name());
        page.text(UNIT, factor.unit());
        StyleSetter style = page.style(VALUE)
                .fillColor(INPUT_FILL)
                .borderStyle(BorderStyle.THIN)
                .horizontalAlignment("right");
        String within;
        if (factor instanceof Factor.Categorical categorical) {
            checkLengths(categorical);
            // In a cell of the text format, a level such as 1/2 or =A1 stays what it is when it is typed or picked.
            style.format("@").set();
            Cell setting = page.text(VALUE, categorical.levels().get(0));
            CalculationSheets.Levels levels = workings.addLevels(categorical, setting);
            page.range(setting, setting)
                    .validateWithList(levels.list())
                    .errorStyle(DataValidationErrorStyle.STOP)
                    .errorTitle("Unknown level")
                    .error("Choose a level from the list.")
                    .showErrorMessage(true);
            page.text(FROM, "one of " + Words.count(categorical.levels().size(), "level"));
            valid.add(page.condition(VALID, levels.known()));
            within = valid.get(index).toString();
        } else {
            style.set();
            Cell setting = page.number(VALUE, start(factor));
            workings.addNumber(
                    factor,
                    setting,
                    blueprint.scale(index),
                    blueprint.expansion().highestIndex(index));
            Cell from = page.number(FROM, factor.range().low());
            Cell to = page.number(TO, factor.range().high());
            valid.add(page.condition(VALID, "ISNUMBER(" + setting + ")"));
            within = "AND(" + valid.get(index) + "," + setting + ">=" + from + "," + to + ">=" + setting + ")";
        }
        inside.add(page.condition(INSIDE, within));
        highlightUnless(INSIDE, inside.get(index));
        page.next();
    }

    /** The middle of the range, in few digits. */
    private static double start(Factor factor) {
        return factor.range()
                .clamp(Numbers.roundWithin(
                        factor.range().at(0.5), factor.range().width(), 3));
    }

    private static void checkLengths(Factor.Categorical factor) {
        if (factor.levels().stream().anyMatch(level -> level.length() > FormulaSheet.MAX_TEXT_LENGTH)) {
            throw new InputException("A level of '" + factor.name()
                    + "' is too long for a workbook's cell. Shorten it in the table, and fit again.");
        }
    }

    private void prediction(Response response) {
        page.header("Response", "Prediction", "Unit", "", "", "", "In domain");
        Cell computed = workings.addResponse(response.label(), blueprint.expansion());
        page.text(NAME, response.name());
        // An empty cell would count as 0, and an unknown level as none of the levels.
        Cell prediction = page.formula(VALUE, "IF(" + all(valid) + "," + computed + ",NA())", computed.value());
        page.text(UNIT, response.unit());
        Cell check = page.condition(INSIDE, all(inside));
        page.range(prediction, prediction).setName("Prediction");
        page.range(check, check).setName("InDomain");
        page.style(VALUE).bold().set();
        highlightUnless(VALUE, check);
        highlightUnless(INSIDE, check);
        page.next();
        page.words(NAME, "IF(" + check + ",\"" + ALL_INSIDE + "\",\"" + OUTSIDE + "\")", ALL_INSIDE);
        page.next();
    }

    private void rules() {
        page.header("Verdict", "Rule", "", "", "", "", "");
        for (Finding finding : blueprint.findings()) {
            page.text(VALUE, Wording.rule(finding.requirement()));
            line(finding.verdict().word());
            if (!finding.verdict().isProved()) {
                page.text(VALUE, Wording.details(finding, blueprint.domain()));
                page.next();
            }
        }
        line(blueprint.findings().isEmpty() ? "No rules were stated." : ExportContent.PROMISE);
    }

    private static String all(List<Cell> conditions) {
        return "AND(" + conditions.get(0).through(conditions.get(conditions.size() - 1)) + ")";
    }

    /** Colours a cell of this row while the condition fails. */
    private void highlightUnless(int column, Cell condition) {
        page.style(column)
                .fillColor(ALARM_FILL)
                .set(new ConditionalFormattingExpressionRule("NOT(" + condition.local() + ")", true));
    }

    private void line(String text) {
        page.text(NAME, text);
        page.next();
    }
}
