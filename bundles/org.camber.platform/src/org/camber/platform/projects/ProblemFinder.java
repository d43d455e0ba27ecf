package org.camber.platform.projects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.ConflictException;
import org.camber.core.model.Finding;
import org.camber.core.model.Requirement;
import org.camber.core.rules.Place;
import org.camber.core.rules.RuleException;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Wording;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.io.Reading;
import org.camber.io.RuleFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.jobs.ProgressJob;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FieldRemedies;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Project;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;

/** Finds a project's problems, and the file and line that each belongs to. */
final class ProblemFinder {
    private static final int MAX_CELLS = 50;

    private final IProject project;
    private final Project files;
    private final Progress progress;

    ProblemFinder(IProject project, Project files, Progress progress) {
        this.project = project;
        this.files = files;
        this.progress = progress;
    }

    List<ProjectProblem> ofTablesAndRules() {
        List<ProjectProblem> problems = new ArrayList<>();
        for (FileKind kind : List.of(FileKind.TABLE, FileKind.RULES)) {
            for (Path path : files.files(kind)) {
                IFile file = Projects.file(project, path).orElseThrow();
                Attempt<List<ProjectProblem>> found =
                        ProgressJob.attempt(() -> kind == FileKind.TABLE ? ofTable(file, path) : ofRules(file, path));
                found.value().ifPresent(problems::addAll);
                found.fault().ifPresent(fault -> problems.add(ProjectProblem.error(file, WorkbenchMessages.of(fault))));
            }
        }
        return problems;
    }

    private List<ProjectProblem> ofTable(IFile file, Path path) {
        Reading reading = files.table(path, progress).reading();
        Table table = reading.table();
        List<ProjectProblem> cells = new ArrayList<>();
        for (Column column : table.columns()) {
            IntStream.range(0, column.size())
                    .filter(row -> column.isMissing(row) && !column.text(row).isEmpty())
                    .limit(Math.max(0, MAX_CELLS + 1 - cells.size()))
                    .forEach(row -> cells.add(ProjectProblem.warning(
                                    file,
                                    "'" + column.text(row) + "' in " + column.name()
                                            + " is no number, and counts as missing.")
                            .at(table.line(row), column.name())));
        }
        boolean listed = cells.size() <= MAX_CELLS;
        // The reader's own words on those cells say how many there are, so they stay where the list is cut short.
        Stream<ProjectProblem> others = reading.warningMessages().stream()
                .filter(warning -> !(listed
                        && StructuredMessage.from(warning).topic() == StructuredMessage.Topic.UNREADABLE_CELLS))
                .map(warning -> ProjectProblem.warning(file, WorkbenchMessages.of(warning)));
        return Stream.concat(cells.stream().limit(MAX_CELLS), others).toList();
    }

    private List<ProjectProblem> ofRules(IFile file, Path path) {
        return files.check(path, RuleFiles.open(path).text(), progress).stream()
                .map(error -> ProjectProblem.error(file, error.message()).at(error.place(), error.length()))
                .toList();
    }

    List<ProjectProblem> ofModel(IFile file, ModelState state) {
        if (state.fault().isPresent()) {
            return ofFault(file, state.fault().get());
        }
        List<ProjectProblem> problems = new ArrayList<>();
        state.model().filter(model -> state.modelStatus().isCurrent()).ifPresent(model -> {
            FieldRemedies.WORDING
                    .reworded(model.warnings())
                    .forEach(warning -> problems.add(ProjectProblem.warning(file, warning)));
            files.ignoredByFirstRelease(Projects.path(file), model)
                    .ifPresent(warning -> problems.add(ProjectProblem.warning(file, warning)));
            for (Finding finding : model.findings()) {
                if (!finding.verdict().isProved()) {
                    problems.add(ProjectProblem.warning(
                            file,
                            "'" + finding.requirement().text() + "' is "
                                    + finding.verdict().word() + ": " + Wording.details(finding, model.domain())));
                }
            }
            state.analyses()
                    .disputes()
                    .orElse(List.of())
                    .forEach(dispute -> problems.add(
                            atRule(file, dispute.requirement(), IMarker.SEVERITY_WARNING, dispute.message())));
        });
        return problems;
    }

    private List<ProjectProblem> ofFault(IFile file, InputException fault) {
        if (fault instanceof ConflictException conflict
                && !conflict.requirements().isEmpty()) {
            return conflict.requirements().stream()
                    .map(rule -> atRule(
                            file,
                            rule,
                            IMarker.SEVERITY_ERROR,
                            conflict.kind() == ConflictException.Kind.CONTRADICTION
                                    ? "Cannot all hold: "
                                            + Words.list(conflict.requirements().stream()
                                                    .map(each -> "'" + each.text() + "'")
                                                    .toList())
                                            + ". Change or remove one."
                                    : WorkbenchMessages.of(fault)))
                    .toList();
        }
        if (fault instanceof RuleException rules) {
            return rules.errors().stream()
                    .map(error -> ruleFile(file, error.place())
                            .map(found ->
                                    ProjectProblem.error(found, error.message()).at(error.place(), error.length()))
                            .orElseGet(() -> ProjectProblem.error(file, error.message())))
                    .toList();
        }
        return List.of(ProjectProblem.error(file, WorkbenchMessages.of(fault)));
    }

    private ProjectProblem atRule(IFile model, Requirement rule, int severity, String message) {
        Place place = rule.stated().place();
        return ruleFile(model, place)
                .map(file -> new ProjectProblem(file, severity, message, 0, "", 0, 0).at(place, 0))
                .orElseGet(() -> new ProjectProblem(model, severity, message, 0, "", 0, 0));
    }

    private Optional<IFile> ruleFile(IFile model, Place place) {
        return place.isInFile()
                ? Projects.file(project, FileNames.resolve(Projects.path(model), place.file()))
                        .filter(IFile::exists)
                : Optional.empty();
    }
}
