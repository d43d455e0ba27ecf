package org.camber.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    /** The files' rules, and then those given directly. */
    public List<RuleFile> read() {
        List<RuleFile> all = new ArrayList<>(files.stream().map(RuleFiles::open).toList());
        if (!rules.isEmpty()) {
            all.add(RuleFile.of(rules.toArray(String[]::new)));
        }
        return all;
    }
}
