package org.camber.ui.rules.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.fit.Dispute;
import org.camber.core.model.Model;
import org.camber.project.shared.files.Attempt;

/**
 * What is known so far of the effect of one text of rules.
 *
 * @param curves empty until the first are there; while {@link Stage#WAITING} they belong to an earlier text
 * @param questions empty until they have been looked for
 * @param gain what the rules have bought, in a sentence; empty until that is known
 */
record DraftState(
        DraftRequest request,
        Stage stage,
        Optional<Attempt<DraftCurves>> curves,
        Optional<List<RuleQuestion>> questions,
        Optional<String> gain) {
    /** How far the work has come. Only in the last stage do the curves carry verdicts. */
    enum Stage {
        WAITING,
        /** A draft of rules that the user has only pointed at. */
        PREVIEW,
        DRAFT,
        DECIDED
    }

    static DraftState of(DraftRequest request, Stage stage, Optional<Attempt<DraftCurves>> curves) {
        return new DraftState(request, stage, curves, Optional.empty(), Optional.empty());
    }

    DraftState withQuestions(List<RuleQuestion> found) {
        return new DraftState(request, stage, curves, Optional.of(found), gain);
    }

    DraftState withGain(String sentence) {
        return new DraftState(request, stage, curves, questions, Optional.of(sentence));
    }

    /** The rules that the runs contradict, once that is known. */
    List<Dispute> disputes() {
        return questions.orElse(List.of()).stream()
                .flatMap(question -> question instanceof RuleQuestion.Disputed disputed
                        ? Stream.of(disputed.dispute())
                        : Stream.empty())
                .toList();
    }

    /** The curves to draw. */
    Optional<DraftCurves> drawn() {
        return curves.flatMap(Attempt::value);
    }

    /** The model whose verdicts are about this very text. */
    Optional<Model> decided() {
        return drawn().filter(any -> stage == Stage.DECIDED)
                .flatMap(found -> found.with().value());
    }

    /** Why this text gives no model. A draft's fault is not final, so it waits for the full fit. */
    Optional<InputException> fault() {
        return curves.filter(any -> stage == Stage.DECIDED || stage == Stage.PREVIEW)
                .flatMap(found -> found.fault().or(() -> found.get().with().fault()));
    }
}
