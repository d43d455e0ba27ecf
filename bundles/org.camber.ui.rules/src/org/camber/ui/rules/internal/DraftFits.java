package org.camber.ui.rules.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Method;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Provenance;
import org.camber.core.model.Recipe;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;
import org.camber.core.model.Training;
import org.camber.core.model.Verdict;
import org.camber.core.rules.RuleError;
import org.camber.core.rules.RuleException;
import org.camber.core.shared.advice.DoubtfulSlices;
import org.camber.core.shared.advice.KnowledgeGain;
import org.camber.core.shared.advice.RuleDrafts;
import org.camber.core.shared.advice.ShapeSuggestions;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.Project;

/** Fits the rules of a text that need not be saved. It keeps its latest results, so going back to a text repeats nothing. */
final class DraftFits implements DraftSequence.Source {
    private static final int KEPT = 24;
    private static final Verdict DRAFT = new Verdict.Undecided("A draft is not proved.");

    private final Project files;
    private final Fitter fitter;
    private final Recent<DraftRequest, Prepared> tasks = new Recent<>();
    private final Recent<Basis, Model> unruled = new Recent<>();
    private final Recent<Basis, RuleDrafts> drafters = new Recent<>();
    private final Recent<DraftRequest, DraftCurves> drafts = new Recent<>();
    private final Recent<DraftRequest, DraftCurves> proofs = new Recent<>();
    private final Recent<DraftRequest, List<RuleQuestion>> questions = new Recent<>();
    private final Recent<DraftRequest, String> gains = new Recent<>();

    /** A request's recipe and task, without the lines that are at fault. */
    private record Prepared(Recipe recipe, Task task, List<RuleError> leftOut) {}

    /** All that the model without rules depends on. */
    private record Basis(DraftSubject subject, Domain domain) {}

    /** The latest few results. No lock is held while one is worked out, so cancelled work keeps nobody waiting. */
    private static final class Recent<K, V> {
        private final Map<K, V> values = new LinkedHashMap<>(KEPT, 0.75f, true);

        synchronized Optional<V> find(K key) {
            return Optional.ofNullable(values.get(key));
        }

        V get(K key, Supplier<V> work) {
            return find(key).orElseGet(() -> put(key, work.get()));
        }

        private synchronized V put(K key, V value) {
            values.put(key, value);
            if (values.size() > KEPT) {
                values.remove(values.keySet().iterator().next());
            }
            return value;
        }
    }

    DraftFits(Project files) {
        this.files = files;
        fitter = new Fitter(files.catalog());
    }

    @Override
    public Optional<DraftCurves> known(DraftRequest request, Progress progress) {
        progress.checkCancelled();
        Prepared prepared = prepare(request);
        return proofs.find(request)
                .or(() -> request.subject()
                        .result()
                        .flatMap(file -> Attempt.of(() -> files.result(file)).value())
                        .filter(saved -> saved.training().runs().isPresent()
                                && Fitter.isFitOf(saved, prepared.recipe(), prepared.task()))
                        .map(saved -> proofs.get(request, () -> curves(request, () -> saved, progress))));
    }

    @Override
    public DraftCurves draft(DraftRequest request, Progress progress) {
        return drafts.get(
                request,
                () -> curves(
                        request,
                        () -> {
                            Prepared prepared = prepare(request);
                            return model(
                                    prepared.recipe(),
                                    prepared.task(),
                                    drafter(request, progress)
                                            .draft(prepared.task().requirements(), progress));
                        },
                        progress));
    }

    @Override
    public DraftCurves prove(DraftRequest request, Progress progress) {
        return proofs.get(
                request,
                () -> curves(
                        request,
                        () -> fitter.fit(
                                        request.subject().table(),
                                        prepare(request).recipe(),
                                        progress)
                                .model(),
                        progress));
    }

    private DraftCurves curves(DraftRequest request, Supplier<Model> fit, Progress progress) {
        progress.checkCancelled();
        return new DraftCurves(
                unruled(request, progress), Attempt.of(fit), prepare(request).leftOut());
    }

    @Override
    public List<RuleQuestion> questions(DraftRequest request, Model model, Progress progress) {
        return questions.get(request, () -> {
            progress.checkCancelled();
            Task task = prepare(request).task();
            Stream<RuleQuestion> doubts = DoubtfulSlices.of(model, progress).stream()
                    .map(doubt -> new RuleQuestion.Doubt(
                            doubt.question(),
                            doubt.settings(),
                            task.domain().input(doubt.input()).name(),
                            doubt.along(),
                            doubt.remedy()));
            return Stream.concat(
                            fitter.disputes(model, task, progress).stream().map(RuleQuestion.Disputed::new), doubts)
                    .toList();
        });
    }

    @Override
    public String gain(DraftRequest request, Model model, Progress progress) {
        Prepared prepared = prepare(request);
        return gains.get(
                request,
                () -> KnowledgeGain.measure(fitter, prepared.task(), model, unruled(request, progress), progress)
                        .sentence());
    }

    /** What the runs alone suggest for each input. A method without intervals cannot tell how surely, so the default one is asked. */
    List<ShapeSuggestions.Suggestion> suggestions(DraftRequest request, Progress progress) {
        Model own = unruled(request, progress);
        Task free = prepare(request).task().with(List.of()).withOptions(Options.NONE);
        Model judge = own.uncertainty().isPresent()
                ? own
                : model(
                        own.recipe(),
                        free,
                        files.catalog()
                                .method(Recipe.DEFAULT_METHOD)
                                .fit(free, progress)
                                .surface());
        return ShapeSuggestions.of(judge, free.runs());
    }

    private Model unruled(DraftRequest request, Progress progress) {
        Prepared prepared = prepare(request);
        Task free = prepared.task().with(List.of());
        return unruled.get(
                new Basis(request.subject(), free.domain()),
                () -> model(
                        prepared.recipe(),
                        free,
                        method(prepared).fit(free, progress).surface()));
    }

    /** What all drafts for a request's model share. It takes as long as a fit, so it is best made before the first click. */
    RuleDrafts drafter(DraftRequest request, Progress progress) {
        Prepared prepared = prepare(request);
        return drafters.get(
                new Basis(request.subject(), prepared.task().domain()),
                () -> RuleDrafts.of(method(prepared), prepared.task(), progress));
    }

    private Method method(Prepared prepared) {
        return files.catalog().method(prepared.recipe().method());
    }

    /** A surface as a model for the charts. None of its rules is decided. */
    private static Model model(Recipe recipe, Task task, Surface surface) {
        PredictionErrors errors = PredictionErrors.of(task.runs(), surface);
        return new Model(
                recipe,
                task.domain(),
                surface,
                task.requirements().stream()
                        .map(requirement -> new Finding(requirement, DRAFT))
                        .toList(),
                new Training(task.runs().size(), errors.rmse(), errors.r2(), "", Optional.of(task.runs())),
                Trace.NONE,
                List.of(),
                List.of(),
                false,
                Provenance.UNKNOWN);
    }

    private Prepared prepare(DraftRequest request) {
        return tasks.get(
                request, () -> prepare(request.subject(), request.rules().text(), List.of()));
    }

    /** A faulty line is left out, so that a slip in typing does not take the curves away. */
    private Prepared prepare(DraftSubject subject, String text, List<RuleError> leftOut) {
        Recipe recipe = subject.recipe(text);
        try {
            return new Prepared(recipe, fitter.task(subject.table(), recipe), leftOut);
        } catch (RuleException fault) {
            List<RuleError> own = fault.errors().stream()
                    .filter(error -> error.place().file().equals(subject.fileName()))
                    .toList();
            List<String> lines = text.lines().toList();
            List<String> rest = IntStream.range(0, lines.size())
                    .mapToObj(i -> own.stream().anyMatch(error -> error.place().line() == i + 1) ? "" : lines.get(i))
                    .toList();
            if (rest.equals(lines)) {
                throw fault;
            }
            return prepare(
                    subject,
                    String.join("\n", rest),
                    Stream.concat(leftOut.stream(), own.stream()).toList());
        }
    }
}
