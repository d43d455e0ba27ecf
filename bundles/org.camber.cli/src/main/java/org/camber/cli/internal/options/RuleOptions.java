package org.camber.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.rules.RuleFile;
import org.camber.io.RuleFiles;
import picocli.CommandLine.Option;

/** The options that give rules. */
public final class RuleOptions {
    @Option(
            names = "--rule",
            order = 20,
            paramLabel = "TEXT",
            description = "A rule, such as 'y is concave in x'. Repeatable.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--rules",
            order = 21,
            paramLabel = "FILE",
            description = "A file of rules, one a line. Repeatable.")
    private List<Path> files = new ArrayList<>();

    /** A pipe can be read only once. */
    private Optional<List<RuleFile>> opened = Optional.empty();

    /** The files' rules, and then those given directly. */
    public List<RuleFile> read() {
        List<RuleFile> all = new ArrayList<>(opened());
        if (!rules.isEmpty()) {
            all.add(RuleFile.of(rules.toArray(String[]::new)));
        }
        return all;
    }

    /** A warning for each file without a rule, which may be the wrong one or not saved yet. */
    public List<String> warnings() {
        return opened().stream()
                .filter(file -> file.rules().isEmpty() && file.errors().isEmpty())
                .map(file -> file.name() + " holds no rule"
                        + (file.text().isBlank() ? "" : ", only comments, which start with #")
                        + ". Write one rule a line, and save it.")
                .toList();
    }

    private List<RuleFile> opened() {
        if (opened.isEmpty()) {
            opened = Optional.of(files.stream().map(RuleFiles::open).toList());
        }
        return opened.get();
    }
}
