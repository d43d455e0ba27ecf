package org.camber.io.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.camber.core.model.Exporter;
import org.camber.core.model.Model;

/** Camber's own exporters. Every command loads this class, so the work is in others. */
public enum BuiltInExporter implements Exporter {
    PYTHON("Python module", "py"),
    C("C source", "c"),
    JAVASCRIPT("JavaScript", "js"),
    XLSX("Excel workbook with formulas", "xlsx");

    private final String label;
    private final String ending;

    BuiltInExporter(String label, String ending) {
        this.label = label;
        this.ending = ending;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String ending() {
        return ending;
    }

    @Override
    public void write(Model model, OutputStream out) throws IOException {
        ExportContent content = ExportContent.of(model);
        out.write(
                switch (this) {
                    case PYTHON -> ScriptSource.PYTHON.source(content).getBytes(StandardCharsets.UTF_8);
                    case C -> CSource.of(content).getBytes(StandardCharsets.UTF_8);
                    case JAVASCRIPT -> ScriptSource.JAVASCRIPT.source(content).getBytes(StandardCharsets.UTF_8);
                    case XLSX -> WorkbookExport.of(content);
                });
    }
}
