package org.camber.benchmarks;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Reading synthetic workbooks of ten columns with three decimals, of which the last may be a formula. */
@Warmup(iterations = 1)
@Measurement(iterations = 2)
public class WorkbookBenchmark extends TimedBenchmark {
    @Param({"100000", "1000000"})
    public int rows;

    @Param({"none", "shared", "array"})
    public String formulas;

    private Path file;

    @Setup
    public void generate() throws IOException {
        file = Files.createTempFile("camber-rows", ".xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
                Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8))) {
            // Spreadsheets pack their files at this level too.
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            out.append("<workbook xmlns:r=\"r\"><sheets><sheet name=\"Runs\" r:id=\"a\"/></sheets></workbook>")
                    .flush();
            zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
            out.append("<Relationships><Relationship Id=\"a\" Target=\"runs.xml\"/></Relationships>")
                    .flush();
            zip.putNextEntry(new ZipEntry("xl/runs.xml"));
            writeSheet(out);
        }
    }

    private void writeSheet(Writer out) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        out.write("<worksheet><sheetData><row r=\"1\">");
        for (char column = 'A'; column <= 'J'; column++) {
            out.write("<c t=\"inlineStr\"><is><t>x" + column + "</t></is></c>");
        }
        for (int line = 2; line <= rows + 1; line++) {
            out.write("</row><row r=\"" + line + "\">");
            for (char column = 'A'; column <= 'J'; column++) {
                out.write("<c r=\"" + column + line + "\">" + (column == 'J' ? formula(line) : "") + "<v>"
                        + Math.round(1000 * random.nextGaussian()) / 1000.0 + "</v></c>");
            }
        }
        out.write("</row></sheetData></worksheet>");
    }

    private String formula(int line) {
        return switch (formulas) {
            case "shared" ->
                line == 2
                        ? "<f t=\"shared\" ref=\"J2:J" + (rows + 1) + "\" si=\"0\">ATAN2(A2,B2)</f>"
                        : "<f t=\"shared\" si=\"0\"/>";
            case "array" -> "<f t=\"array\" ref=\"J" + line + "\">MAX(A" + line + ":I" + line + ")</f>";
            default -> "";
        };
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Table read() {
        Table table = TableFiles.read(file).table();
        if (table.rowCount() != rows) {
            throw new IllegalStateException("Read " + table.rowCount() + " rows of " + rows + ".");
        }
        return table;
    }
}
