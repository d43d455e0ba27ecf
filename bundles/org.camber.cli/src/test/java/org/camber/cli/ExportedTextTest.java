package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What an export says, and what becomes of names in it. */
class ExportedTextTest {
    private static final Model LINE = Exported.fit(
            Exported.table(12, x -> 3 * x[0], Exported.numeric("speed", 2, 7.5)),
            Recipe.of("y")
                    .withMethod("polynomial")
                    .withOption("degree", 1)
                    .withRules("y increases with speed", "y <= 10"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void statesTheDomainAndEachRuleWithItsVerdict(ExportTarget target) throws IOException {
        assertThat(text(target, LINE))
                .containsPattern("speed\\W+(4.75)?\\W*2(\\.0)?( to | )7.5")
                .containsPattern("proved:? y increases with speed")
                .containsPattern("violated:? y <= 10")
                .contains("at speed = 7.5");
    }

    @ParameterizedTest
    @EnumSource
    void callsNoRuleOfAnEditedModelProved(ExportTarget target) throws IOException {
        Model edited = new Model(
                LINE.recipe(),
                LINE.domain(),
                LINE.surface(),
                LINE.findings(),
                LINE.training(),
                LINE.trace(),
                List.of(),
                List.of(),
                true);
        assertThat(text(target, edited))
                .containsPattern("undecided:? y increases with speed")
                .contains("changed after it was saved")
                .doesNotContain("proved");
    }

    @ParameterizedTest
    @EnumSource
    void givesTheSameBytesEachTime(ExportTarget target) throws IOException {
        byte[] first = Files.readAllBytes(target.export(LINE, folder));
        assertThat(target.export(LINE, folder)).hasBinaryContent(first);
    }

    @Test
    void saysWhichRowsWereFitted() throws IOException {
        Model part = Exported.fit(
                Table.of(List.of(
                        new NumberColumn("x", "", 1, 2, 3, 4, 5, 6), new NumberColumn("y", "", 2, 4, 6, 8, 0, 0))),
                Recipe.of("y")
                        .withMethod("polynomial")
                        .withOption("degree", 1)
                        .withRows("x >= 2")
                        .withRows("x <= 4"));
        assertThat(text(ExportTarget.PYTHON, part)).contains("3 runs, those where x >= 2 and x <= 4", "x: 2 to 4");
    }

    @Test
    void pythonKeepsEachNameAndTakesCleanOnesAsKeywords() throws Exception {
        ExportTarget.PYTHON.export(Exported.HOSTILE, folder);
        List<String> lines = Programs.run(folder, "python3", "-B", "-c", """
                import inspect, json, model
                print(json.dumps([axis["name"] for axis in model.INPUTS]))
                print(*inspect.signature(model.predict).parameters)""");
        assertThat(new Gson().fromJson(lines.get(0), String[].class)).startsWith(Exported.NAMES.toArray(String[]::new));
        assertThat(lines.get(1))
                .startsWith("lambda_2 class_2 int NAN a_b_2 a_b a_b_3 x input9 two_lines cmd_c_calc_A1 Grosse input13"
                        + " Deltap input15_2nd evaluate math predict");
    }

    @Test
    void javaScriptAlsoWorksAsAPagesScript() throws Exception {
        assertThat(Files.readString(ExportTarget.JAVASCRIPT.export(Exported.HOSTILE, folder)))
                .doesNotContain("</script", "<!--");
        ExportTarget.JAVASCRIPT.export(LINE, folder);
        List<String> lines = Programs.run(folder, "node", "-e", """
                const page = {};
                require("vm").runInNewContext(require("fs").readFileSync("model.js", "utf8"), page);
                console.log(`${Object.keys(page)} ${page.y_model.predict(5).toFixed(1)}`);
                try { page.y_model.predict("5"); } catch (fault) { console.log(fault.message); }""");
        assertThat(lines).containsExactly("y_model 15.0", "speed must be a number, not \"5\"");
    }

    @Test
    void twoModelsShareOneCProgramAndNameTheirLevels() throws Exception {
        Files.move(ExportTarget.C.export(Exported.HOSTILE, folder), folder.resolve("other.c"));
        ExportTarget.C.export(Exported.STEELS, folder);
        Files.writeString(folder.resolve("caller.c"), """
                #include <stdio.h>
                #include "model.c"
                #include "other.c"
                int main(void) { printf("%.17g", y_predict(100, y_steel_is_DC04, 1)); return 0; }
                """);
        double truth = Math.pow(100, 0.7) * 2 * 1.25;
        assertThat(Double.parseDouble(ExportTarget.compileAndRun(folder).get(0)))
                .isCloseTo(truth, within(truth / 100));
    }

    @Test
    void aWorkbookHoldsNamesAndLevelsAsText() throws IOException {
        try (XSSFWorkbook book = ExportTarget.open(ExportTarget.XLSX.export(Exported.HOSTILE, folder))) {
            Sheet front = book.getSheetAt(0);
            for (int j = 0; j < Exported.NAMES.size(); j++) {
                Row row = front.getRow(ExportTarget.FIRST_INPUT + j);
                assertThat(row.getCell(0).getStringCellValue()).isEqualTo(Exported.NAMES.get(j));
                assertThat(row.getCell(2).getStringCellValue()).isEqualTo("=" + Exported.NAMES.get(j));
            }
            Cell level = front.getRow(ExportTarget.FIRST_INPUT + Exported.NAMES.size())
                    .getCell(1);
            assertThat(level.getCellStyle().getDataFormatString()).isEqualTo("@");
            assertThat(front.getDataValidations())
                    .singleElement()
                    .extracting(DataValidation::getErrorBoxText)
                    .isEqualTo("Choose a level from the list.");
            assertThat(cells(book))
                    .filteredOn(cell -> cell.getCellType() == CellType.FORMULA)
                    .extracting(Cell::getCellFormula)
                    .noneMatch(formula -> formula.contains("cmd") || formula.contains("steel"));
        }
    }

    @Test
    void eachFormulaIsShortAndCarriesItsResult() throws IOException {
        for (Model model : List.of(Exported.STEELS, Exported.GROWTH, Exported.LARGE)) {
            try (XSSFWorkbook book = ExportTarget.open(ExportTarget.XLSX.export(model, folder))) {
                FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
                List<Cell> formulas = cells(book).stream()
                        .filter(cell -> cell.getCellType() == CellType.FORMULA)
                        .toList();
                assertThat(formulas).hasSizeGreaterThan(model.surface().terms());
                for (Cell cell : formulas) {
                    assertThat(cell.getCellFormula()).hasSizeLessThan(200);
                    CellValue live = evaluator.evaluate(cell);
                    assertThat(cell.getCachedFormulaResultType()).isEqualTo(live.getCellType());
                    switch (live.getCellType()) {
                        case BOOLEAN -> assertThat(cell.getBooleanCellValue()).isEqualTo(live.getBooleanValue());
                        case STRING -> assertThat(cell.getStringCellValue()).isEqualTo(live.getStringValue());
                        default ->
                            assertThat(cell.getNumericCellValue())
                                    .isCloseTo(
                                            live.getNumberValue(),
                                            within(1e-12 * (1 + Math.abs(live.getNumberValue()))));
                    }
                }
            }
        }
    }

    @Test
    void anEmptySettingIsNotTakenForZero() throws IOException {
        try (XSSFWorkbook book = ExportTarget.open(ExportTarget.XLSX.export(Exported.LARGE, folder))) {
            book.getSheetAt(0).getRow(ExportTarget.FIRST_INPUT).getCell(1).setBlank();
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            assertThat(evaluator
                            .evaluate(ExportTarget.named(book, "Prediction"))
                            .formatAsString())
                    .isEqualTo("#N/A");
            assertThat(evaluator.evaluate(ExportTarget.named(book, "InDomain")).getBooleanValue())
                    .isFalse();
        }
    }

    /** An export's comment or first sheet, without the sentence that explains "proved". */
    private String text(ExportTarget target, Model model) throws IOException {
        Path file = target.export(model, folder);
        if (target != ExportTarget.XLSX) {
            return Files.readString(file).replace("A proved rule", "");
        }
        try (XSSFWorkbook book = ExportTarget.open(file)) {
            return cells(book).stream()
                    .filter(cell -> cell.getSheet().equals(book.getSheetAt(0)))
                    .map(Cell::toString)
                    .collect(Collectors.joining(" "))
                    .replace("A proved rule", "");
        }
    }

    private static List<Cell> cells(XSSFWorkbook book) {
        List<Cell> cells = new ArrayList<>();
        book.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
        return cells;
    }
}
