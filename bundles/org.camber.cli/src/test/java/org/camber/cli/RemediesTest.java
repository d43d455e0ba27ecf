package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.core.InputException;
import org.camber.core.Message;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.project.shared.files.FieldRemedies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RemediesTest {
    private static final Pattern LITERAL = Pattern.compile(
            "(?s)\"\"\".*?\"\"\"|/\\*.*?\\*/|//[^\\n]*|'\\\\?.'|\"(?:\\\\.|[^\"\\\\]++)*+\"(?:\\s*\\+)?");
    private static final Pattern FLAG_OR_COMMAND =
            Pattern.compile("(?<![\\w-])--(?:[a-z]|\"\\s*\\+)|(?<![\\w.])camber [a-z-]");

    @TempDir
    Path folder;

    @Test
    void eachFrontWordsTheSameRemediesInItsOwnWay() {
        Message message = StructuredMessage.prefixed(
                "Cannot read it. ",
                StructuredMessage.of(
                        "It has no names.",
                        Remedy.set(Setting.HEADER_LINE, 3).after("If line 3 has,"),
                        Remedy.check(Setting.DELIMITER, Setting.MISSING_MARKS)));
        InputException fault = new InputException(message);

        String summary = "Cannot read it. It has no names. If line 3 has, ";
        assertThat(fault.getMessage())
                .isEqualTo(summary + "set the header line to 3. Check the delimiter and the marks for missing values.");
        assertThat(FlagRemedies.WORDING.text(fault.message()))
                .isEqualTo(summary + "give --header-line 3. See --delimiter and --missing.");
        assertThat(FieldRemedies.WORDING.text(fault.message()))
                .isEqualTo(summary + "set 'Header line' to 3. Check 'Delimiter' and 'Missing values'.");
    }

    @Test
    void aUsersTextThatLooksLikeAFlagIsLeftAlone() {
        assertThat(FieldRemedies.WORDING.text(new InputException("There is no column '--degree'.").message()))
                .isEqualTo("There is no column '--degree'.");
    }

    @Test
    void suggestedInputsCanBePastedIntoAShell() {
        assertThat(FlagRemedies.WORDING.text(
                        StructuredMessage.of("Which?", Remedy.set(Setting.INPUTS, List.of("oven temp", "it's")))))
                .isEqualTo("Which? Name the inputs, as in --inputs 'oven temp,it'\\''s'");
    }

    @ParameterizedTest
    @EnumSource(Setting.class)
    void everySettingIsAFlagThatFitHas(Setting setting) {
        List<String> flags = Pattern.compile("--[a-z-]+")
                .matcher(FlagRemedies.WORDING.instruction(Remedy.set(setting)))
                .results()
                .map(MatchResult::group)
                .toList();
        String help = camber("fit", "--help").succeeded().out();
        assertThat(flags).isNotEmpty().allSatisfy(flag -> assertThat(help).containsPattern(flag + "[= ]"));
    }

    @Test
    void theCommandLineNamesItsFlagsInWarningsRefusalsAndComparisons() throws IOException {
        Path table = Files.writeString(folder.resolve("runs.csv"), "x,y\n1,2\n2,tbd\n3,5\n4,4\n5,1\n6,0\n");
        assertThat(camber("table", table).succeeded().err()).contains("see --missing and --text-columns.");
        assertThat(camber("table", table, "--json").succeeded().out()).contains("see --missing and --text-columns.");
        camber("table", table, "--header-line", 99).refused("Cannot read", "See --header-line.");
        camber("table", table, "--sheet", 1).refused("Leave out --sheet.");
        camber("table", table, "--decimal", "both").refused("See --decimal.");
        camber("predict", table, table).refused("'camber fit TABLE");
        assertThat(camber(
                                "compare",
                                table,
                                "--response=y",
                                "--methods=siamor,polynomial",
                                "--degree=1",
                                "--rule=y = 0 where x = 1",
                                "--rule=y = 5 where x = 3",
                                "--rule=y = 0 where x = 6")
                        .out())
                .contains("Give --degree 2.");
    }

    @Test
    void onlyTheCommandLineNamesAFlagOrCommand() throws IOException {
        assertThat(flagsIn("org.camber.cli")).isNotEmpty();
        try (Stream<Path> bundles = Files.list(CommandResult.file("bundles"))) {
            for (String bundle :
                    bundles.map(path -> path.getFileName().toString()).toList()) {
                if (!bundle.matches("org\\.camber\\.(cli.*|launcher|ui\\.tests)")) {
                    assertThat(flagsIn(bundle))
                            .as("Give these messages a Remedy")
                            .isEmpty();
                }
            }
        }
    }

    /** The strings in a bundle's code that name a flag or command, each after its file's name. */
    private static List<String> flagsIn(String bundle) throws IOException {
        Path sources = CommandResult.file("bundles").resolve(bundle).resolve("src");
        if (!Files.isDirectory(sources)) {
            return List.of();
        }
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(
                            path -> path.toString().endsWith(".java") && !path.startsWith(sources.resolve("test")))
                    .toList()) {
                LITERAL.matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .filter(text -> text.startsWith("\"")
                                && FLAG_OR_COMMAND.matcher(text).find())
                        .forEach(text -> found.add(file.getFileName() + ": " + text));
            }
        }
        return found;
    }
}
