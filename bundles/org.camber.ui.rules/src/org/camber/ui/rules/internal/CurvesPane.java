package org.camber.ui.rules.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.charts.CurvePoint;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.charts.RuleEffect;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.rules.Rule;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.ui.charts.ChartCanvas;
import org.camber.ui.widgets.Badge;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/**
 * The curves of one response beside the shapes, under a mark that says whether they are proved, and above the question
 * that they raise. The slice moves to a question unasked only while the user is not looking at what she has just done.
 */
final class CurvesPane implements ChartCanvas.Gestures {
    private static final String HINT =
            "Click a curve to pin a value that you know. Drag a knob to see the curves at other settings.";

    private final RulesEditor editor;
    private final Composite pane;
    private final Badge badge;
    private final Label line;
    private final ChartCanvas chart;
    private final QuestionBar bar;
    private Optional<DraftState> state = Optional.empty();
    private InputSettings settings = InputSettings.MIDDLE;
    private Optional<RuleEffect> drawnEffect = Optional.empty();
    private InputSettings drawnSettings = settings;

    /** Whether the next doubt may move the slice. */
    private boolean leads = true;

    /** The doubt whose slice is in view. */
    private Optional<RuleQuestion.Doubt> visited = Optional.empty();

    /** The disputed rules that the user has chosen to keep. */
    private final Set<Rule> upheld = new HashSet<>();

    CurvesPane(Composite parent, RulesEditor editor) {
        this.editor = editor;
        pane = Widgets.large(Widgets.grid(parent, 1));
        ((GridLayout) pane.getLayout()).verticalSpacing = 2;
        Composite head = Widgets.grid(pane, 2);
        badge = new Badge(head);
        line = Widgets.paragraph(head, "", Colors.TEXT);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .hint(1, SWT.DEFAULT)
                .applyTo(line);
        GC gc = new GC(line);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(Widgets.GAP, 0)
                .hint(1, 2 * gc.getFontMetrics().getHeight() + 2)
                .applyTo(head);
        gc.dispose();
        chart = new ChartCanvas(pane, this);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(chart.control());
        bar = new QuestionBar(pane);
        showSentence("Reading the table…");
    }

    Control control() {
        return pane;
    }

    /** Shows why there are no curves. */
    void showSentence(String sentence) {
        state = Optional.empty();
        showStatus(new DraftStatus("no curves", DraftStatus.Kind.NEUTRAL, ""));
        drawSentence(sentence);
        bar.show(Colors.MUTED, "", List.of());
    }

    void show(DraftState now) {
        Optional<DraftRequest> before = state.map(DraftState::request);
        if (!before.equals(Optional.of(now.request()))) {
            leads = before.filter(last -> last.subject()
                            .response()
                            .equals(now.request().subject().response()))
                    .isEmpty();
        }
        state = Optional.of(now);
        refresh();
    }

    private void refresh() {
        DraftState now = state.orElseThrow();
        showStatus(DraftStatus.of(now));
        Optional<RuleQuestion> question =
                now.questions().orElse(List.of()).stream().filter(this::isOpen).findFirst();
        if (leads && question.orElse(null) instanceof RuleQuestion.Doubt doubt) {
            leads = false;
            moveTo(doubt);
        }
        Optional<RuleQuestion.Doubt> inView =
                visited.filter(doubt -> question.filter(doubt::equals).isPresent());
        now.drawn()
                .ifPresentOrElse(
                        curves -> draw(effect(now, curves, question, inView)),
                        () -> drawSentence(now.fault().map(this::words).orElse("Fitting the runs…")));
        if (now.fault().isPresent()) {
            bar.show(
                    now.drawn().isPresent() ? Colors.BAD : Colors.MUTED,
                    now.drawn().map(any -> words(now.fault().get())).orElse(""),
                    List.of());
        } else if (question.isPresent()) {
            bar.show(
                    Colors.WARNING,
                    question.get().text(),
                    question.get() instanceof RuleQuestion.Doubt doubt
                            ? answers(doubt, inView.isPresent())
                            : answers(((RuleQuestion.Disputed) question.get())
                                    .dispute()
                                    .requirement()));
        } else {
            bar.show(Colors.MUTED, HINT, List.of());
        }
    }

    private String words(InputException fault) {
        return WorkbenchMessages.of(fault, editor.file());
    }

    private void showStatus(DraftStatus status) {
        badge.show(
                status.word(),
                switch (status.kind()) {
                    case NEUTRAL -> Colors.MUTED;
                    case TENTATIVE -> Colors.ACCENT;
                    case GOOD -> Colors.GOOD;
                    case DOUBTFUL -> Colors.WARNING;
                    case BAD -> Colors.BAD;
                });
        line.setText(Widgets.literal(status.line().replace(" %", "\u00A0%")));
        line.setToolTipText(line.getText());
        line.getParent().layout(true);
    }

    /** The legend calls a draft a draft, since a picture can lag behind the mark above it, or be saved without it. */
    private static RuleEffect effect(
            DraftState now, DraftCurves curves, Optional<RuleQuestion> question, Optional<RuleQuestion.Doubt> inView) {
        Optional<Model> with = curves.with().value();
        String label = switch (now.stage()) {
            case WAITING, DRAFT -> "draft";
            case PREVIEW -> "preview";
            case DECIDED -> with.filter(model -> model.findings().isEmpty()).isPresent() ? "runs alone" : "with rules";
        };
        return new RuleEffect(
                curves.without(),
                with,
                label,
                inView.map(doubt -> Map.of(doubt.input(), doubt.part())).orElse(Map.of()),
                question.orElse(null) instanceof RuleQuestion.Disputed asked
                        ? List.of(asked.dispute())
                        : now.disputes());
    }

    private void draw(RuleEffect effect) {
        InputSettings at = settings;
        // Drawing the old curves again would only keep the new ones waiting.
        boolean outdated = state.orElseThrow().stage() == DraftState.Stage.WAITING && drawnEffect.isPresent();
        if (!at.equals(drawnSettings) || (!outdated && !drawnEffect.equals(Optional.of(effect)))) {
            drawnEffect = Optional.of(effect);
            drawnSettings = at;
            chart.show(() -> ModelCharts.ruleCurves(effect, at));
        }
    }

    private void drawSentence(String sentence) {
        drawnEffect = Optional.empty();
        chart.show(() -> ModelCharts.sentence(sentence));
    }

    private boolean isOpen(RuleQuestion question) {
        return question instanceof RuleQuestion.Doubt doubt
                ? editor.content().lines().noneMatch(doubt.acceptance()::equals)
                : !upheld.contains(((RuleQuestion.Disputed) question)
                        .dispute()
                        .requirement()
                        .rule());
    }

    private void moveTo(RuleQuestion.Doubt doubt) {
        visited = Optional.of(doubt);
        settings = settings.at(state.flatMap(DraftState::decided).orElseThrow().domain(), doubt.settings());
    }

    /** Nobody is asked to judge a slice without seeing it. */
    private List<QuestionBar.Answer> answers(RuleQuestion.Doubt doubt, boolean inView) {
        if (!inView) {
            return List.of(
                    new QuestionBar.Answer("Show Me", "Moves the curves to the settings at which this happens", () -> {
                        moveTo(doubt);
                        refresh();
                    }));
        }
        return List.of(
                new QuestionBar.Answer(
                        "Rule It Out",
                        "States: " + doubt.remedy(),
                        () -> editor.edit(
                                "Rule It Out",
                                text -> editor.rules().add(doubt.remedy()).text())),
                new QuestionBar.Answer("Plausible", "Notes that in a comment, and does not ask again", () -> {
                    leads = true;
                    editor.edit("Accept as Plausible", text -> withLine(text, doubt.acceptance()));
                }));
    }

    private List<QuestionBar.Answer> answers(Requirement disputed) {
        QuestionBar.Answer keep = new QuestionBar.Answer(
                "Keep It", "The model goes on obeying the rule, and those runs stay marked", () -> {
                    upheld.add(disputed.rule());
                    leads = true;
                    refresh();
                });
        return disputed.stated()
                        .place()
                        .file()
                        .equals(state.orElseThrow().request().subject().fileName())
                ? List.of(
                        new QuestionBar.Answer(
                                "Withdraw It",
                                "Removes: " + disputed.text(),
                                () -> editor.edit(
                                        "Withdraw Rule",
                                        text -> editor.shapes()
                                                .without(disputed.stated())
                                                .text())),
                        keep)
                : List.of(keep);
    }

    private static String withLine(String text, String line) {
        String end = text.contains("\r\n") ? "\r\n" : "\n";
        return text + (text.isEmpty() || text.endsWith("\n") ? "" : end) + line + end;
    }

    @Override
    public void set(InputSettings moved) {
        if (state.isPresent()) {
            settings = moved;
            leads = false;
            visited = Optional.empty();
            refresh();
        }
    }

    /** A click on a run moves the curves to its settings. */
    @Override
    public void pick(int tableLine) {
        drawnEffect.map(RuleEffect::without).ifPresent(model -> {
            Runs runs = model.training().runs().orElseThrow();
            IntStream.range(0, runs.size())
                    .filter(run -> runs.line(run) == tableLine)
                    .findFirst()
                    .ifPresent(run -> set(settings.at(
                            model.domain(),
                            Arrays.stream(runs.point(run)).boxed().toList())));
        });
    }

    @Override
    public void pin(CurvePoint point) {
        PinnedValue pin = PinnedValue.at(
                point,
                drawnEffect.map(effect -> KeptRuns.kind(effect.without())).orElse(ResponseKind.MEASUREMENT));
        InputSettings before = settings;
        set(settings.at(pin.domain(), pin.settings()));
        Optional<Rule> answer = new PinDialog(
                        pane,
                        pin,
                        rule -> editor.dialogue()
                                .preview(Optional.of(editor.rules().add(rule).text())))
                .ask();
        if (!pane.isDisposed()) {
            answer.ifPresentOrElse(
                    rule -> editor.edit(
                            "Pin a Value", text -> editor.rules().add(rule).text()),
                    () -> set(before));
            editor.dialogue().preview(Optional.empty());
        }
    }
}
