package org.camber.io.internal.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Response;
import org.camber.core.shared.region.FeasibleRegion;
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

    private static final int START_TRIES = 20;
    private static final String INPUT_FILL = "FFF2CC";
    private static final String ALARM_FILL = "F8CBAD";
    private static final String ALL_INSIDE = "The settings lie in the domain.";
    private static final String OUTSIDE = "OUTSIDE the domain: nothing is promised here.";

    private final ExportContent content;
    private final FormulaWorkbook book = new FormulaWorkbook();
    private final FormulaSheet sheet = book.sheet("Model", 28, 18, 12, 14, 14, 10, 12);
    private final CalculationSheets calculation = new CalculationSheets(book);
    private final List<Cell> valid = new ArrayList<>();
    private final List<Cell> inside = new ArrayList<>();

    private final List<Cell> settings = new ArrayList<>();
    private final Map<Integer, List<Cell>> indicators = new HashMap<>();
    private final double[] start;

    private WorkbookExport(ExportContent content) {
        this.content = content;
        start = start(content.domain());
    }

    static byte[] of(ExportContent content) throws IOException {
        return new WorkbookExport(content).write();
    }

    private byte[] write() throws IOException {
        Response response = content.domain().response();
        sheet.style(NAME).bold().fontSize(14).set();
        line("Model of " + response.label());
        line("Type settings into the yellow cells. The other sheets do the arithmetic.");
        sheet.next();
        sheet.header("Input", "Setting", "Unit", "From", "To", "Valid", "In domain");
        for (int j = 0; j < content.domain().size(); j++) {
            input(j);
        }
        region();
        sheet.next();
        prediction(response);
        sheet.next();
        rules();
        sheet.next();
        content.origin().forEach(this::line);
        line("Exported by Camber.");
        return book.finish();
    }

    private void input(int index) {
        Factor factor = content.domain().input(index);
        sheet.text(NAME, factor.name());
        sheet.text(UNIT, factor.unit());
        StyleSetter style = sheet.style(VALUE)
                .fillColor(INPUT_FILL)
                .borderStyle(BorderStyle.THIN)
                .horizontalAlignment("right");
        String within;
        if (factor instanceof Factor.Categorical categorical) {
            checkLengths(categorical);
            // In a cell of the text format, a level such as 1/2 or =A1 stays what it is when it is typed or picked.
            style.format("@").set();
            Cell setting = sheet.text(VALUE, categorical.describe(start[index]));
            CalculationSheets.Levels levels = calculation.addLevels(categorical, setting, (int) start[index]);
            settings.add(setting);
            indicators.put(index, levels.indicators());
            sheet.range(setting, setting)
                    .validateWithList(levels.list())
                    .errorStyle(DataValidationErrorStyle.STOP)
                    .errorTitle("Unknown level")
                    .error("Choose a level from the list.")
                    .showErrorMessage(true);
            sheet.text(FROM, "one of " + Words.count(categorical.levels().size(), "level"));
            valid.add(sheet.condition(VALID, levels.known()));
            within = valid.get(index).toString();
        } else {
            style.set();
            Cell setting = sheet.number(VALUE, start[index]);
            settings.add(setting);
            calculation.addNumber(
                    factor, setting, content.scale(index), content.expansion().highestIndex(index));
            Cell from = sheet.number(FROM, factor.range().low());
            Cell to = sheet.number(TO, factor.range().high());
            valid.add(sheet.condition(VALID, "ISNUMBER(" + setting + ")"));
            within = "AND(" + valid.get(index) + "," + setting + ">=" + from + "," + to + ">=" + setting + ")";
        }
        inside.add(sheet.condition(INSIDE, within));
        highlightUnless(INSIDE, inside.get(index));
        sheet.next();
    }

    /** A row for each part of the region, right below the inputs, so that one range holds all conditions. */
    private void region() {
        RegionConditions conditions = new RegionConditions(
                content.domain(),
                RegionConditions.Logic.FORMULA,
                j -> settings.get(j).toString(),
                (j, level) -> indicators.get(j).get(level) + "=1");
        for (RegionConditions.Check check : conditions.checks()) {
            sheet.text(NAME, check.text());
            Cell holds = sheet.condition(INSIDE, "IF(" + all(valid) + "," + check.code() + ",FALSE)");
            inside.add(holds);
            highlightUnless(INSIDE, holds);
            sheet.next();
        }
    }

    /** Settings in the domain, in few digits: the middle of the ranges and the first levels, where the region allows that. */
    private static double[] start(Domain domain) {
        FeasibleRegion region = FeasibleRegion.of(domain);
        double[] middle = domain.inputs().stream()
                .mapToDouble(input ->
                        input instanceof Factor.Categorical ? 0 : input.range().at(0.5))
                .toArray();
        if (region.contains(rounded(middle, region))) {
            return rounded(middle, region);
        }
        List<double[]> inner = region.sample(START_TRIES, 1);
        return Stream.concat(inner.stream().map(point -> rounded(point, region)), inner.stream())
                .filter(region::contains)
                .findFirst()
                .orElse(middle);
    }

    /** A mixture's last component makes up the rest. */
    private static double[] rounded(double[] point, FeasibleRegion region) {
        double[] rounded = IntStream.range(0, point.length)
                .mapToDouble(j -> region.box()
                        .get(j)
                        .clamp(Numbers.roundWithin(point[j], region.box().get(j).width(), 3)))
                .toArray();
        region.mixture().ifPresent(mixture -> {
            int last = mixture.inputs().get(mixture.size() - 1);
            rounded[last] =
                    Numbers.roundWithin(rounded[last] + mixture.total() - mixture.sum(rounded), mixture.total(), 12);
        });
        return rounded;
    }

    private static void checkLengths(Factor.Categorical factor) {
        if (factor.levels().stream().anyMatch(level -> level.length() > FormulaSheet.MAX_TEXT_LENGTH)) {
            throw new InputException("A level of '" + factor.name()
                    + "' is too long for a workbook's cell. Shorten it in the table, and fit again.");
        }
    }

    private void prediction(Response response) {
        sheet.header("Response", "Prediction", "Unit", "", "", "", "In domain");
        Cell computed = calculation.addResponse(response.label(), content.expansion(), content.link());
        sheet.text(NAME, response.name());
        // An empty cell would count as 0, and an unknown level as none of the levels.
        Cell prediction = sheet.formula(VALUE, "IF(" + all(valid) + "," + computed + ",NA())", computed.value());
        sheet.text(UNIT, response.unit());
        Cell check = sheet.condition(INSIDE, all(inside));
        sheet.range(prediction, prediction).setName("Prediction");
        sheet.range(check, check).setName("InDomain");
        sheet.style(VALUE).bold().set();
        highlightUnless(VALUE, check);
        highlightUnless(INSIDE, check);
        sheet.next();
        sheet.words(NAME, "IF(" + check + ",\"" + ALL_INSIDE + "\",\"" + OUTSIDE + "\")", ALL_INSIDE);
        sheet.next();
    }

    private void rules() {
        sheet.header("Verdict", "Rule", "", "", "", "", "");
        for (Finding finding : content.findings()) {
            sheet.text(VALUE, Wording.rule(finding.requirement(), content.domain()));
            line(finding.verdict().word());
            if (!finding.verdict().isProved()) {
                sheet.text(VALUE, Wording.details(finding, content.domain()));
                sheet.next();
            }
        }
        line(content.findings().isEmpty() ? "No rules were stated." : ExportContent.PROMISE);
    }

    private static String all(List<Cell> conditions) {
        return "AND(" + conditions.get(0).through(conditions.get(conditions.size() - 1)) + ")";
    }

    /** Colours a cell of this row while the condition fails. */
    private void highlightUnless(int column, Cell condition) {
        sheet.style(column)
                .fillColor(ALARM_FILL)
                .set(new ConditionalFormattingExpressionRule("NOT(" + condition.local() + ")", true));
    }

    private void line(String text) {
        sheet.text(NAME, text);
        sheet.next();
    }
}
