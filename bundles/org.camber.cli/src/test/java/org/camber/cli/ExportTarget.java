package org.camber.cli;

import com.google.gson.Gson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.camber.core.model.Domain;
import org.camber.core.model.Exporter;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.io.ModelFiles;
import org.camber.project.Camber;

/** Exports a model, and runs the export as its user would. */
enum ExportTarget {
    PYTHON,
    C,
    JAVASCRIPT,
    XLSX;

    /** The row of a workbook's first input, from 0. */
    static final int FIRST_INPUT = 4;

    private static final String PYTHON_CALLER = """
            import json, runpy
            model = runpy.run_path("model.py")
            for point in json.load(open("points.json", encoding="utf-8")):
                try:
                    value = model["predict"](*point)
                except ValueError:
                    value = "nan"
                print(value, int(model["in_domain"](*point)))
            """;

    private static final String JAVASCRIPT_CALLER = """
            import {readFileSync} from "fs";
            import {predict, inDomain} from "./model.js";
            for (const point of JSON.parse(readFileSync("points.json", "utf8"))) {
                let value = NaN;
                try {
                    value = predict(...point);
                } catch (fault) {
                    if (!(fault instanceof RangeError)) throw fault;
                }
                console.log(`${value} ${Number(inDomain(...point))}`);
            }
            """;

    /** What an export says at a point. A refusal is NaN. */
    record Answer(double value, boolean inDomain) {
        static Answer of(String line) {
            String[] words = line.split(" ");
            boolean number = words[0].matches("-?\\d.*");
            return new Answer(number ? Double.parseDouble(words[0]) : Double.NaN, words[1].equals("1"));
        }
    }

    Path export(Model model, Path folder) {
        Exporter exporter = Camber.catalog().exporter(name().toLowerCase(Locale.ROOT));
        Path file = folder.resolve("model." + exporter.ending());
        ModelFiles.export(model, exporter, file);
        return file;
    }

    /** The answer at each point. A level's index that does not exist stands for an unknown level. */
    List<Answer> run(Model model, List<double[]> points, Path folder) throws IOException, InterruptedException {
        Path file = export(model, folder);
        List<List<Object>> settings =
                points.stream().map(point -> settings(model.domain(), point)).toList();
        if (this == XLSX) {
            return recalculate(file, settings);
        }
        Files.writeString(folder.resolve("points.json"), new Gson().toJson(settings));
        List<String> lines;
        if (this == PYTHON) {
            lines = Programs.run(folder, "python3", "-I", "-S", "-W", "error", "-c", PYTHON_CALLER);
        } else if (this == JAVASCRIPT) {
            Files.writeString(folder.resolve("caller.mjs"), JAVASCRIPT_CALLER);
            lines = Programs.run(folder, "node", "caller.mjs");
        } else {
            Files.writeString(folder.resolve("caller.c"), caller(Files.readString(file), points));
            lines = compileAndRun(folder);
        }
        return lines.stream().map(Answer::of).toList();
    }

    static List<String> compileAndRun(Path folder) throws IOException, InterruptedException {
        String strict = "gcc -std=c99 -pedantic -Wall -Wextra -Wshadow -Wconversion -Wmissing-prototypes -Werror";
        Programs.run(folder, (strict + " caller.c -o caller -lm").split(" "));
        return Programs.run(folder, folder.resolve("caller").toString());
    }

    private static List<Object> settings(Domain domain, double[] point) {
        return IntStream.range(0, point.length)
                .<Object>mapToObj(j -> {
                    if (domain.input(j) instanceof Factor.Categorical factor) {
                        return factor.range().contains(point[j]) ? factor.describe(point[j]) : "no such level";
                    }
                    return point[j];
                })
                .toList();
    }

    private static String caller(String source, List<double[]> points) {
        Matcher name = Pattern.compile("(?m)^double (\\w+)_predict").matcher(source);
        name.find();
        StringBuilder text = new StringBuilder("#include <stdio.h>\n#include \"model.c\"\nint main(void) {\n");
        for (double[] point : points) {
            String arguments = IntStream.range(0, point.length)
                    .mapToObj(j -> Double.toString(point[j]))
                    .collect(Collectors.joining(", "));
            text.append("printf(\"%%.17g %%d\\n\", %1$s_predict(%2$s), %1$s_in_domain(%2$s));\n"
                    .formatted(name.group(1), arguments));
        }
        return text.append("return 0;\n}\n").toString();
    }

    private static List<Answer> recalculate(Path file, List<List<Object>> settings) throws IOException {
        List<Answer> answers = new ArrayList<>();
        try (XSSFWorkbook book = open(file)) {
            for (List<Object> point : settings) {
                for (int j = 0; j < point.size(); j++) {
                    Cell cell = book.getSheetAt(0).getRow(FIRST_INPUT + j).getCell(1);
                    if (point.get(j) instanceof Double number) {
                        cell.setCellValue(number);
                    } else {
                        // POI decodes escapes such as _x000D_, but does not encode them.
                        cell.setCellValue(((String) point.get(j)).replace("_x", "_x005F_x"));
                    }
                }
                FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
                CellValue value = evaluator.evaluate(named(book, "Prediction"));
                answers.add(new Answer(
                        value.getCellType() == CellType.ERROR ? Double.NaN : value.getNumberValue(),
                        evaluator.evaluate(named(book, "InDomain")).getBooleanValue()));
            }
        }
        return answers;
    }

    static XSSFWorkbook open(Path file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    static Cell named(XSSFWorkbook book, String name) {
        CellReference place =
                new CellReference(book.getName(name).getRefersToFormula().split(":")[0]);
        return book.getSheet(place.getSheetName()).getRow(place.getRow()).getCell(place.getCol());
    }
}
