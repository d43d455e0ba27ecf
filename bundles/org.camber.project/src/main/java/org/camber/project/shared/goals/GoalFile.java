package org.camber.project.shared.goals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.doe.Goal;
import org.camber.doe.shared.ProductionGoals;
import org.camber.doe.shared.RegionGoals;
import org.camber.doe.shared.StudyNames;
import org.camber.io.shared.files.TextFiles;
import org.camber.project.shared.files.Attempt;

/**
 * The text of a {@code .goals} file: one goal a line, and comments on lines that start with {@code #}. A file with goals for
 * production, lists of values or forbidden combinations has the line {@code version: 2}. Immutable.
 */
public final class GoalFile {
    private static final int VERSION = 2;
    private static final Pattern VERSION_LINE =
            Pattern.compile("\\s*version\\s*:\\s*([1-9]\\d{0,8})\\s*", Pattern.CASE_INSENSITIVE);

    private final List<String> text;

    /** Gives the exact name of the response or input that a written name means. */
    private final UnaryOperator<String> exact;

    private GoalFile(List<String> text, UnaryOperator<String> exact) {
        this.text = List.copyOf(text);
        this.exact = exact;
    }

    /**
     * A line that is no comment, and no version that can be read.
     *
     * @param number counts from 1
     */
    public record Line(int number, Attempt<Goal> goal) {
        /** The name of the response or input that the line is about; empty for a sum or a combination, and for a line that is no goal. */
        public Optional<String> subject() {
            return goal.value().filter(read -> !RegionGoals.includes(read)).map(Goal::name);
        }
    }

    /** Reading never fails: a line that is no goal has its fault. */
    public static GoalFile parse(String text) {
        return new GoalFile(text.lines().toList(), UnaryOperator.identity());
    }

    /** The same text, in which a name means what it does in a study of these models. Otherwise names match exactly. */
    public GoalFile forModels(List<Model> models) {
        return new GoalFile(text, name -> StudyNames.exact(name, models));
    }

    /** Whether a line's goal is about the response or input with exactly this name. */
    public boolean isAbout(Line line, String name) {
        return line.subject().map(exact).filter(name::equals).isPresent();
    }

    /**
     * A file's goals.
     *
     * @throws InputException if it cannot be read, or a line is no goal
     */
    public static List<Goal> open(Path file) {
        return parse(TextFiles.read(file)).lines().stream()
                .map(line -> line.goal()
                        .value()
                        .orElseThrow(() -> new InputException(file + ", line " + line.number() + ": "
                                + line.goal().fault().orElseThrow().getMessage())))
                .toList();
    }

    public String text() {
        return text.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    public List<Line> lines() {
        return IntStream.range(0, text.size())
                .filter(i ->
                        !text.get(i).isBlank() && !text.get(i).strip().startsWith("#") && !isKnownVersion(text.get(i)))
                .mapToObj(i -> new Line(i + 1, Attempt.of(() -> goal(text.get(i)))))
                .toList();
    }

    private static boolean isKnownVersion(String line) {
        Matcher version = VERSION_LINE.matcher(line);
        return version.matches() && Integer.parseInt(version.group(1)) <= VERSION;
    }

    private static Goal goal(String line) {
        Matcher version = VERSION_LINE.matcher(line);
        if (version.matches()) {
            throw new InputException("This is format version " + version.group(1)
                    + ", and this Camber reads up to version " + VERSION + ". Open it with a newer Camber.");
        }
        return Goal.parse(line);
    }

    /** With the lowest version that has all of the goals. Version 1 has no line for it. */
    private GoalFile withVersion() {
        boolean stated =
                text.stream().anyMatch(line -> VERSION_LINE.matcher(line).matches() && !isKnownVersion(line));
        List<String> changed = new ArrayList<>(text);
        changed.removeIf(GoalFile::isKnownVersion);
        if (!stated
                && goals().stream()
                        .anyMatch(goal -> ProductionGoals.includes(goal)
                                || goal instanceof Goal.Values
                                || goal instanceof Goal.Forbid)) {
            changed.add(0, "version: " + VERSION);
        }
        return new GoalFile(changed, exact);
    }

    /** The goals of the lines that can be read. */
    public List<Goal> goals() {
        return lines().stream().flatMap(line -> line.goal().value().stream()).toList();
    }

    /** The goals of one kind, such as the limits on sums. */
    public <T extends Goal> List<T> all(Class<T> kind) {
        return goals().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<Goal> about(String name) {
        return lines().stream()
                .filter(line -> isAbout(line, name))
                .map(line -> line.goal().get())
                .toList();
    }

    /** With other goals for a response or input, where its first stood. All other lines stay as they are. */
    public GoalFile with(String name, List<Goal> goals) {
        return with(line -> isAbout(line, name), goals);
    }

    /** The same for all goals of one kind. */
    public <T extends Goal> GoalFile withAll(Class<T> kind, List<T> goals) {
        return with(line -> line.goal().value().filter(kind::isInstance).isPresent(), goals);
    }

    private GoalFile with(Predicate<Line> replaced, List<? extends Goal> goals) {
        List<Integer> old =
                lines().stream().filter(replaced).map(line -> line.number() - 1).toList();
        List<String> changed = IntStream.range(0, text.size())
                .filter(i -> !old.contains(i))
                .mapToObj(text::get)
                .collect(Collectors.toCollection(ArrayList::new));
        changed.addAll(
                old.isEmpty() ? changed.size() : old.get(0),
                goals.stream().map(Goal::toString).toList());
        return new GoalFile(changed, exact).withVersion();
    }

    public GoalFile without(Line line) {
        List<String> changed = new ArrayList<>(text);
        changed.remove(line.number() - 1);
        return new GoalFile(changed, exact).withVersion();
    }
}
