package org.camber.ui.rules.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.project.shared.files.Attempt;

/**
 * Orders the work behind the rule editor's curves: for each text of rules a draft, then the proof, then questions and the
 * gain. A result counts only while its text is the latest, so a late draft never replaces a newer one, and a proof is
 * never shown beside other rules. It knows no widgets, and all its methods are called on one thread.
 */
final class DraftSequence {
    /** The draft reaches the screen before its proof competes for the processor. */
    private static final long PROOF_DELAY_MILLIS = 150;

    /** Does the computing, on any thread. */
    interface Source {
        /** The proved curves, if they need no fit. */
        Optional<DraftCurves> known(DraftRequest request, Progress progress);

        DraftCurves draft(DraftRequest request, Progress progress);

        DraftCurves prove(DraftRequest request, Progress progress);

        List<RuleQuestion> questions(DraftRequest request, Model model, Progress progress);

        String gain(DraftRequest request, Model model, Progress progress);
    }

    /** Runs work in the background, and hands its outcome to the sequence's thread, in any order. */
    interface Worker {
        <T> void start(String name, long delayMillis, Function<Progress, T> work, Consumer<Attempt<T>> receiver);
    }

    /** The work on one text. */
    private static final class Ticket {
        private volatile boolean cancelled;
    }

    private final Source source;
    private final Worker worker;
    private final Runnable listener;
    private Optional<DraftState> stated = Optional.empty();
    private Optional<DraftState> previewed = Optional.empty();
    private Ticket stating = new Ticket();
    private Ticket previewing = new Ticket();

    /** The listener hears whenever {@link #shown} changes. */
    DraftSequence(Source source, Worker worker, Runnable listener) {
        this.source = source;
        this.worker = worker;
        this.listener = listener;
    }

    /** The state of the editor's own rules. */
    Optional<DraftState> stated() {
        return stated;
    }

    /** The preview while there is one, and else the state of the editor's own rules. */
    Optional<DraftState> shown() {
        return previewed.or(() -> stated);
    }

    /** Makes these the editor's rules, and drops all work on others. */
    void state(DraftRequest request, long delayMillis) {
        if (isStated(request)) {
            return;
        }
        Optional<DraftState> last = shown().filter(state ->
                state.request().subject().response().equals(request.subject().response()));
        boolean drafted = last.filter(state -> state.request().equals(request)).isPresent();
        cancel();
        Ticket ticket = new Ticket();
        stating = ticket;
        publish(DraftState.of(
                request,
                drafted ? DraftState.Stage.DRAFT : DraftState.Stage.WAITING,
                last.flatMap(DraftState::curves)));
        start(ticket, "Drafting", request, delayMillis, progress -> first(request, progress), first -> {
            DraftState state = first.value()
                    .orElseGet(() -> DraftState.of(
                            request,
                            DraftState.Stage.DECIDED,
                            Optional.of(new Attempt<>(Optional.empty(), first.fault()))));
            publish(state);
            if (state.stage() == DraftState.Stage.DECIDED) {
                review(ticket, state);
            } else {
                prove(ticket, request);
            }
        });
    }

    private boolean isStated(DraftRequest request) {
        return stated.filter(state -> state.request().equals(request)).isPresent();
    }

    private DraftState first(DraftRequest request, Progress progress) {
        Optional<DraftCurves> known = source.known(request, progress);
        return DraftState.of(
                request,
                known.isPresent() ? DraftState.Stage.DECIDED : DraftState.Stage.DRAFT,
                Optional.of(Attempt.of(() -> known.orElseGet(() -> source.draft(request, progress)))));
    }

    private void prove(Ticket ticket, DraftRequest request) {
        start(ticket, "Proving", request, PROOF_DELAY_MILLIS, progress -> source.prove(request, progress), curves -> {
            DraftState state = DraftState.of(request, DraftState.Stage.DECIDED, Optional.of(curves));
            publish(state);
            review(ticket, state);
        });
    }

    private void review(Ticket ticket, DraftState state) {
        DraftRequest request = state.request();
        state.decided()
                .ifPresent(model -> start(
                        ticket,
                        "Questioning",
                        request,
                        0,
                        progress -> source.questions(request, model, progress),
                        questions -> {
                            DraftState questioned =
                                    state.withQuestions(questions.value().orElse(List.of()));
                            publish(questioned);
                            if (model.findings().isEmpty()) {
                                return;
                            }
                            start(
                                    ticket,
                                    "Cross-validating",
                                    request,
                                    0,
                                    progress -> source.gain(request, model, progress),
                                    gain -> publish(questioned.withGain(gain.value()
                                            .orElseGet(() -> "What the rules have bought is not known. "
                                                    + gain.fault().orElseThrow().getMessage()))));
                        }));
    }

    /** Shows a draft of other rules as soon as it is there, until {@link #endPreview}. The work on the editor's own goes on. */
    void preview(DraftRequest request) {
        if (isStated(request)) {
            endPreview();
            return;
        }
        previewing.cancelled = true;
        previewing = new Ticket();
        start(previewing, "Previewing", request, 0, progress -> source.draft(request, progress), curves -> {
            previewed = Optional.of(DraftState.of(request, DraftState.Stage.PREVIEW, Optional.of(curves)));
            listener.run();
        });
    }

    void endPreview() {
        previewing.cancelled = true;
        if (previewed.isPresent()) {
            previewed = Optional.empty();
            listener.run();
        }
    }

    /** Stops all work and forgets all results, without telling the listener. */
    void cancel() {
        stating.cancelled = true;
        previewing.cancelled = true;
        stated = Optional.empty();
        previewed = Optional.empty();
    }

    private void publish(DraftState state) {
        stated = Optional.of(state);
        listener.run();
    }

    private <T> void start(
            Ticket ticket,
            String verb,
            DraftRequest request,
            long delayMillis,
            Function<Progress, T> work,
            Consumer<Attempt<T>> receiver) {
        worker.start(
                verb + " " + request.subject().response(),
                delayMillis,
                progress -> work.apply(cancelledWith(ticket, progress)),
                outcome -> {
                    if (!ticket.cancelled) {
                        receiver.accept(outcome);
                    }
                });
    }

    private static Progress cancelledWith(Ticket ticket, Progress progress) {
        return new Progress() {
            @Override
            public void report(String step, double fraction) {
                progress.report(step, fraction);
            }

            @Override
            public boolean isCancelled() {
                return ticket.cancelled || progress.isCancelled();
            }
        };
    }
}
