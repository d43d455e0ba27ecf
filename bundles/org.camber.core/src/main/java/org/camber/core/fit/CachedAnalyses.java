package org.camber.core.fit;

import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.json.Sha256Digest;
import org.camber.core.shared.runs.RunsDigest;
import org.camber.core.shared.text.Remarks;

/** One model's analyses: each is read from the {@link AnalysisCache}, or else worked out and written to it. */
final class CachedAnalyses {

    /**
     * A cross-validation, with the warnings that tell why there is none.
     *
     * @param turns by the digest of a fold's training runs and a rule, where the fit to those runs turns
     */
    private record Validated(
            Optional<Diagnostics.Validation> validation, List<String> warnings, Map<String, Interval> turns) {}

    private final Method method;
    private final Model model;
    private final Optional<AnalysisCache.Entries> entries;
    private final Map<String, Validated> validations = new HashMap<>();

    CachedAnalyses(AnalysisCache cache, Method method, Model model) {
        this.method = method;
        this.model = model;
        entries = cache.of(model);
    }

    List<Dispute> disputes(Task task, Supplier<List<Dispute>> work) {
        return List.of(get("disputes", task, Dispute[].class, () -> work.get().toArray(Dispute[]::new)));
    }

    Diagnostics diagnostics(Task task, Supplier<Diagnostics> work) {
        return get("diagnostics", task, Diagnostics.class, work);
    }

    /** As {@link ModelDiagnosis#validate}. */
    Optional<Diagnostics.Validation> validate(Task task, Remarks remarks, Progress progress) {
        Validated found = validated(task, progress);
        found.warnings().forEach(remarks::warn);
        return found.validation();
    }

    /**
     * The cross-validation under only some of a task's rules. The search for a turn is most of a refit's work, so each rule keeps
     * the turn that the fit with all rules has found on the same training runs. That leaks nothing into a held-out error.
     */
    Optional<Diagnostics.Validation> validateWith(List<Requirement> some, Task task, Progress progress) {
        Map<String, Interval> turns =
                model.isProved() ? validated(task, progress).turns() : Map.of();
        return get(
                        "validation under fewer rules",
                        task.with(some),
                        Validated.class,
                        () -> crossValidate(task.with(some), turns, progress))
                .validation();
    }

    private Validated validated(Task task, Progress progress) {
        return validations.computeIfAbsent(
                digest(task),
                key -> get("validation", task, Validated.class, () -> crossValidate(task, Map.of(), progress)));
    }

    private Validated crossValidate(Task task, Map<String, Interval> known, Progress progress) {
        Remarks remarks = new Remarks();
        Map<String, Interval> turns = new ConcurrentHashMap<>();
        Function<Runs, Surface> refit = training -> {
            String fold =
                    task.requirements().stream().anyMatch(Requirement::isOpen) ? RunsDigest.of(training) + " " : "";
            List<Requirement> rules = task.requirements().stream()
                    .map(rule -> known.containsKey(fold + rule.rule())
                            ? rule.turningAt(known.get(fold + rule.rule()))
                            : rule)
                    .toList();
            Fit fit = method.fit(task.draftOn(training).with(rules), progress.silent());
            fit.requirements().forEach(rule -> rule.found().ifPresent(turn -> turns.put(fold + rule.rule(), turn)));
            return fit.surface();
        };
        return new Validated(
                ModelDiagnosis.validate(refit, model, task.runs(), remarks, progress), remarks.warnings(), turns);
    }

    /** A fit to another task, such as one that lacks a rule. Its surface is kept, so that rules on it are decided anew. */
    Surface refit(Task task, Supplier<Surface> work) {
        return get(
                "surface",
                task,
                text -> method.read(JsonParser.parseString(text).getAsJsonObject(), task.domain()),
                surface -> surface.toJson().toString(),
                work);
    }

    private <T> T get(String kind, Task task, Class<T> type, Supplier<T> work) {
        return get(
                kind,
                task,
                text -> AnalysisJson.of(model).fromJson(text, type),
                value -> AnalysisJson.of(model).toJson(value),
                work);
    }

    private <T> T get(String kind, Task task, Function<String, T> parse, Function<T, String> format, Supplier<T> work) {
        if (entries.isEmpty() || !task.domain().equals(model.domain())) {
            return work.get();
        }
        String name = kind + " " + digest(task);
        return entries.get().read(name).flatMap(text -> attempt(parse, text)).orElseGet(() -> {
            T value = work.get();
            attempt(format, value).ifPresent(text -> entries.get().write(name, text));
            return value;
        });
    }

    /** A plug-in's method may fail in any way to store or read a surface, which only means that it is fitted again. */
    private static <S, T> Optional<T> attempt(Function<S, T> conversion, S from) {
        try {
            return Optional.ofNullable(conversion.apply(from));
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    private static String digest(Task task) {
        Sha256Digest digest = new Sha256Digest();
        Runs runs = task.runs();
        digest.add(RunsDigest.of(runs));
        IntStream.range(0, runs.size()).forEach(run -> digest.add(runs.line(run)));
        task.requirements().forEach(requirement -> digest.add(requirement.rule() + " " + requirement.found()));
        digest.add(new TreeMap<>(task.options().values()) + " " + task.draft());
        return digest.hex();
    }
}
