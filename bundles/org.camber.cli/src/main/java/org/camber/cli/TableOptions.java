package org.camber.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.camber.core.table.Table;
import org.camber.io.Reading;
import org.camber.io.TableFiles;
import picocli.CommandLine.Command;

/** The options with which every command that reads a table overrides the reader's guesses. */
@Command
final class TableOptions {
    /** Reads the table, and prints the warnings. */
    Table read(Path file, PrintWriter err) {
        Reading reading = TableFiles.read(file);
        reading.warnings().forEach(warning -> err.println("warning: " + warning));
        return reading.table();
    }
}
