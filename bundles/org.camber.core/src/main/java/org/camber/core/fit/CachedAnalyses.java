package org.camber.core.fit;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.json.Sha256Digest;
import org.camber.core.shared.runs.RunsDigest;
import org.camber.core.shared.text.Remarks;

/** One model's analyses: each is read from the {@link AnalysisCache}, or else worked out and written to it. */
final class CachedAnalyses {

    /** A cross-validation, with the warnings that tell why there is none. */
    private record Validated(Optional<Diagnostics.Validation> validation, List<String> warnings) {}

    private final Method method;
    private final Model model;
    private final Optional<AnalysisCache.Entries> entries;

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
        Validated found = get("validation", task, Validated.class, () -> {
            Remarks own = new Remarks();
            return new Validated(ModelDiagnosis.validate(method, model, task, own, progress), own.warnings());
        });
        found.warnings().forEach(remarks::warn);
        return found.validation();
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
