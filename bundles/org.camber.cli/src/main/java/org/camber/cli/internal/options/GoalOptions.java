package org.camber.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.shared.text.Phrases;
import org.camber.doe.Goal;
import org.camber.project.shared.goals.GoalFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The goals of {@code optimize} and {@code suggest}. Each option is the first word of a goal's line. */
public final class GoalOptions {
    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = "Files that 'camber fit' saved, one for each response.")
    private List<Path> files;

    @Option(
            names = {"--maximize", "--maximise"},
            order = 10,
            paramLabel = "Y",
            description = "More is better. In full: 'Y from 120 to 170 weight 2 shape 1'.")
    private List<String> maximize = new ArrayList<>();

    @Option(
            names = {"--minimize", "--minimise"},
            order = 11,
            paramLabel = "Y",
            description = "Less is better.")
    private List<String> minimize = new ArrayList<>();

    @Option(
            names = "--target",
            order = 12,
            paramLabel = "Y=V",
            description = "A value to hit: 'Y=90', 'Y=90 within 0.5', or as a trade-off 'Y=500 from 400 to 600'.")
    private List<String> targets = new ArrayList<>();

    @Option(
            names = "--limit",
            order = 13,
            paramLabel = "LIMIT",
            description =
                    "For a response, an input or a sum of inputs: 'Y <= 3', 'Y between 1 and 3' or 'a + 2*b <= 10'.")
    private List<String> limits = new ArrayList<>();

    @Option(names = "--fix", order = 14, paramLabel = "X=V", description = "Hold an input at a number or a level.")
    private List<String> fixed = new ArrayList<>();

    @Option(names = "--whole", order = 15, paramLabel = "X", description = "An input that takes whole numbers only.")
    private List<String> whole = new ArrayList<>();

    @Option(
            names = "--step",
            order = 16,
            paramLabel = "X=STEP",
            description = "An input that takes multiples of a step only.")
    private List<String> steps = new ArrayList<>();

    @Option(
            names = "--values",
            order = 16,
            paramLabel = "X=V,V",
            description = "An input that takes only these values, as in 'nozzle=0.25,0.4,0.6'.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--forbid",
            order = 16,
            paramLabel = "TEXT",
            description = "A combination that cannot be set, as in 'tool = \"A\" and speed > 150'.")
    private List<String> forbidden = new ArrayList<>();

    @Mixin
    private WanderingOptions wandering = new WanderingOptions();

    @Option(
            names = "--steady",
            order = 19,
            paramLabel = "Y",
            description = "A response should spread as little as possible in production.")
    private List<String> steady = new ArrayList<>();

    @Option(
            names = "--goals",
            order = 19,
            paramLabel = "FILE",
            description = "A file of goals, one a line, as the workbench saves them.")
    private List<Path> stored = new ArrayList<>();

    public List<Path> files() {
        return files;
    }

    public List<Goal> goals() {
        return Stream.of(
                        stored.stream().flatMap(file -> GoalFile.open(file).stream()),
                        goals("maximize", maximize),
                        goals("minimize", minimize),
                        goals("target", targets),
                        goals("limit", limits),
                        goals("fix", assignments(fixed)),
                        goals("whole", whole),
                        goals("step", assignments(steps)),
                        goals("values", assignments(values)),
                        forbidden.stream().<Goal>map(Goal.Forbid::of),
                        wandering.goals(),
                        goals("steady", steady))
                .flatMap(Function.identity())
                .toList();
    }

    /** Only a comma before another assignment parts two, so a level may hold commas. */
    static List<String> assignments(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Stream.of(list.split("(?<==[^=]{1,200}),(?=[^,=]+=)", -1)))
                .toList();
    }

    /** Names may come as a list. A comma in a number is left for the parser to refuse. */
    static Stream<Goal> goals(String verb, List<String> texts) {
        return texts.stream()
                .flatMap(text -> text.matches(".*(\\d,\\d|=).*") ? Stream.of(text) : Phrases.items(text).stream())
                .map(text -> Goal.parse(verb + " " + text));
    }
}
