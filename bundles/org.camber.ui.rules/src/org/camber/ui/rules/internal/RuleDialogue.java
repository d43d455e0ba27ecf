package org.camber.ui.rules.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.rules.Rule;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.ui.BackgroundComputation;
import org.eclipse.swt.SWT;

/** Keeps the curves and the grid's suggestions in step with the editor's text, while someone can see them. */
final class RuleDialogue {
    private final RulesEditor editor;
    private final RuleFormPage form;
    private final DraftFits fits;
    private final DraftSequence sequence;
    private final BackgroundComputation suggester;
    private Map<String, Attempt<DraftSubject>> subjects = Map.of();

    /** The subjects and the ranges, orders and limits for which the suggestions were last asked for. */
    private Optional<Basis> suggested = Optional.empty();

    private record Basis(Map<String, Optional<DraftSubject>> subjects, Set<Rule> domainRules) {}

    /** The listener hears whenever more is known. */
    RuleDialogue(RulesEditor editor, RuleFormPage form, Runnable listener) {
        this.editor = editor;
        this.form = form;
        fits = new DraftFits(Projects.files(editor.file()));
        suggester = new BackgroundComputation(form.control(), "Asking the runs");
        sequence = new DraftSequence(fits, new DraftJobs(form.control()), () -> {
            show();
            listener.run();
        });
        form.control().addListener(SWT.Dispose, event -> sequence.cancel());
    }

    /** What is known of the editor's text as it is now. */
    Optional<DraftState> stated() {
        return sequence.stated()
                .filter(state ->
                        state.request().equals(DraftRequest.of(state.request().subject(), editor.content())));
    }

    void setSubjects(Map<String, Attempt<DraftSubject>> found) {
        subjects = found;
        update(0);
    }

    /** Follows the editor's text and the response that is chosen in the grid. */
    void update(long delayMillis) {
        if (!editor.getSite().getPage().isPartVisible(editor)) {
            sequence.cancel();
            suggester.cancel();
            suggested = Optional.empty();
            return;
        }
        subject()
                .ifPresent(subject -> subject.value()
                        .ifPresentOrElse(
                                found -> {
                                    sequence.state(DraftRequest.of(found, editor.content()), delayMillis);
                                    show();
                                },
                                () -> {
                                    sequence.cancel();
                                    form.curves()
                                            .showSentence(WorkbenchMessages.of(
                                                    subject.fault().orElseThrow(), editor.file()));
                                }));
    }

    /** Shows what a text would do, or ends that. */
    void preview(Optional<String> text) {
        subject()
                .flatMap(Attempt::value)
                .flatMap(subject -> text.map(rules -> DraftRequest.of(subject, rules)))
                .ifPresentOrElse(sequence::preview, sequence::endPreview);
    }

    private Optional<Attempt<DraftSubject>> subject() {
        return form.response().map(subjects::get);
    }

    private void show() {
        sequence.shown().ifPresent(form.curves()::show);
        if (sequence.stated()
                .filter(state -> state.stage() == DraftState.Stage.DECIDED)
                .isPresent()) {
            suggest();
        }
    }

    /** The curves come first, then the suggestions for their response, and then those for the others. */
    private void suggest() {
        Basis basis = new Basis(
                subjects.keySet().stream()
                        .collect(Collectors.toMap(
                                name -> name, name -> subjects.get(name).value())),
                RuleOutcomes.domainRules(editor.rules()));
        if (!suggested.equals(Optional.of(basis))) {
            suggested = Optional.of(basis);
            suggest(Stream.concat(form.response().stream(), subjects.keySet().stream())
                    .distinct()
                    .filter(subjects::containsKey)
                    .toList());
        }
    }

    private void suggest(List<String> responses) {
        responses.stream().findFirst().ifPresent(response -> {
            Attempt<DraftSubject> subject = subjects.get(response);
            String text = editor.content();
            boolean shown = form.response().equals(Optional.of(response));
            suggester.run(
                    progress -> {
                        DraftRequest request = DraftRequest.of(subject.get(), text);
                        if (shown) {
                            fits.drafter(request, progress);
                        }
                        return fits.suggestions(request, progress);
                    },
                    found -> {
                        form.suggest(response, found.value().orElse(List.of()));
                        suggest(responses.stream()
                                .skip(1)
                                .filter(subjects::containsKey)
                                .toList());
                    });
        });
    }
}
