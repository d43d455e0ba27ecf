package org.camber.ui.models.internal.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camber.core.InputException;
import org.camber.effects.terms.Term;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Commands;
import org.camber.ui.Editors;
import org.camber.ui.Parts;
import org.camber.ui.Perspective;
import org.camber.ui.models.internal.views.ModelSelection;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Icon;
import org.camber.ui.widgets.PageOrMessage;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.ViewPart;

/**
 * Tells which inputs matter for the selected model or table. A click on a term takes it in or out, and the terms can then
 * become the model. It analyses the saved files in the background, and only while it can be seen.
 */
public final class EffectsView extends ViewPart {
    private static final int RESPONSE_WIDTH = 180;

    /** What the user had selected when the view last looked. */
    private record Focus(IResource resource, Optional<IFile> model) {}

    /** The subjects are known even where the analysis of one fails, so that another can be chosen. */
    private record Outcome(EffectsSubject.Choices choices, Attempt<ShownEffects> analysis) {}

    private Composite header;
    private Combo response;
    private Label origin;
    private Button keepActive;
    private Button reset;
    private Button use;
    private Banner banner;
    private PageOrMessage pageOrMessage;
    private EffectsPanel panel;
    private BackgroundComputation analyser;

    private Optional<Focus> focus = Optional.empty();
    private List<EffectsSubject> subjects = List.of();
    private Optional<EffectsSubject> subject = Optional.empty();
    private Optional<ShownEffects> shown = Optional.empty();
    /** The terms after the user's last click, which the analysis on the screen may lag behind. Empty for the subject's own. */
    private Optional<List<Term>> wanted = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        Composite frame = Widgets.panel(parent, 1, Colors.PAGE, 0, 0);
        ((GridLayout) frame.getLayout()).verticalSpacing = 0;
        createHeader(frame);
        Widgets.line(frame);
        banner = new Banner(frame);
        pageOrMessage = new PageOrMessage(frame);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(pageOrMessage.control());
        panel = new EffectsPanel(pageOrMessage.page(), this::toggle);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(panel.control());
        Commands.handle(getSite(), IWorkbenchCommandConstants.EDIT_COPY, panel::copy);

        analyser = new BackgroundComputation(frame, "Analysing effects");
        IResourceChangeListener files = event -> Widgets.later(frame, this::refresh);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(files, IResourceChangeEvent.POST_CHANGE);
        frame.addListener(SWT.Dispose, event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(files));
        selection().follow(frame, this::refresh);
        Parts.follow(getSite().getPage(), frame, this::refresh);
    }

    private void createHeader(Composite parent) {
        header = Widgets.wide(Widgets.panel(parent, 6, Colors.PAGE, Widgets.MARGIN, 6));
        Widgets.label(header, "Effects on", Fonts.TITLE, Colors.TEXT);
        response =
                Widgets.name(Widgets.choice(header, List.of(), index -> choose(subjects.get(index))), () -> "Response");
        GridDataFactory.swtDefaults().hint(RESPONSE_WIDTH, SWT.DEFAULT).applyTo(response);
        origin = Widgets.elastic(Widgets.label(header, "", Fonts.BODY, Colors.MUTED));
        keepActive = Widgets.button(
                header, "&Keep Active Terms", () -> shown.ifPresent(now -> want(Optional.of(now.activeTerms()))));
        keepActive.setToolTipText("Take out the terms that are not active, unless an active one contains them");
        reset = Widgets.button(header, "&Reset", () -> want(Optional.empty()));
        reset.setToolTipText("Go back to the terms that the analysis began with");
        use = Widgets.button(header, "&Use as the Model", this::useAsModel);
        use.setImage(Icon.MODEL.image());
    }

    private ModelSelection selection() {
        return ModelSelection.of(getSite().getPage());
    }

    private Optional<Focus> currentFocus() {
        return selection()
                .resource()
                .or(() -> Projects.all().stream().findFirst())
                .map(resource -> new Focus(
                        resource,
                        selection().models().stream()
                                .findFirst()
                                .filter(model ->
                                        model.exists() && model.getProject().equals(resource.getProject()))));
    }

    private void choose(EffectsSubject chosen) {
        selection().select(chosen.recipe().orElse(chosen.table()));
        focus = currentFocus();
        subject = Optional.of(chosen);
        refresh();
    }

    private void toggle(String name) {
        shown.flatMap(now -> now.term(name)).ifPresent(term -> {
            List<Term> terms = new ArrayList<>(terms());
            if (!terms.remove(term)) {
                terms.add(term);
            }
            if (terms.isEmpty() || term.isLinearBlending()) {
                banner.show(
                        Colors.ACCENT,
                        term.isLinearBlending()
                                ? "A mixture's model always holds the linear blending."
                                : "A model needs at least one term. Take another in first.");
                tickTerms();
            } else {
                want(Optional.of(terms));
            }
        });
    }

    private List<Term> terms() {
        return wanted.orElseGet(() -> shown.orElseThrow().result().terms());
    }

    private void tickTerms() {
        List<Term> terms = terms();
        panel.terms()
                .tick(name ->
                        shown.orElseThrow().term(name).filter(terms::contains).isPresent());
    }

    private void want(Optional<List<Term>> terms) {
        banner.hide();
        // These buttons are about to be disabled, which would send the focus to the list of responses.
        if (keepActive.isFocusControl() || reset.isFocusControl()) {
            panel.focus();
        }
        wanted = terms;
        tickTerms();
        refresh();
    }

    private void useAsModel() {
        shown.ifPresent(now -> {
            String formula = now.formula(terms());
            Runnable adopt = () -> now.subject().useAsModel(getSite().getPage(), formula);
            now.guessIn(terms())
                    .ifPresentOrElse(
                            guess -> banner.show(
                                    Colors.WARNING,
                                    guess,
                                    new Banner.Choice("Use It Anyway", adopt),
                                    new Banner.Choice("Cancel", () -> {})),
                            adopt);
        });
    }

    private void refresh() {
        if (!getSite().getPage().isPartVisible(this)) {
            analyser.cancel();
            return;
        }
        Optional<Focus> now = currentFocus();
        if (!now.equals(focus)) {
            focus = now;
            subject = Optional.empty();
        }
        if (now.isEmpty()) {
            analyser.cancel();
            showSubjects(List.of(), Optional.empty());
            showMessage("Import or open a table of runs, to see here which inputs matter.");
            return;
        }
        if (shown.isEmpty() && subject.isEmpty()) {
            showMessage("Analysing…");
        }
        Optional<EffectsSubject> chosen = subject;
        Optional<ShownEffects> last = shown;
        Optional<String> formula = wanted.flatMap(terms -> last.map(old -> old.formula(terms)));
        analyser.run(
                progress -> {
                    EffectsSubject.Choices choices =
                            EffectsSubject.find(now.get().resource(), now.get().model(), chosen, progress);
                    return new Outcome(
                            choices, Attempt.of(() -> ShownEffects.of(choices.meant(), formula, last, progress)));
                },
                this::receive);
        updateHeader();
    }

    private void receive(Attempt<Outcome> outcome) {
        Optional<EffectsSubject.Choices> choices = outcome.value().map(Outcome::choices);
        showSubjects(
                choices.map(EffectsSubject.Choices::all).orElse(List.of()), choices.map(EffectsSubject.Choices::meant));
        outcome.value().flatMap(found -> found.analysis().value()).ifPresent(this::show);
        outcome.fault().or(() -> outcome.get().analysis().fault()).ifPresent(this::showFault);
        updateHeader();
    }

    private void show(ShownEffects now) {
        Optional<ShownEffects> before = shown;
        shown = Optional.of(now);
        wanted = now.chosen().map(any -> now.result().terms());
        if (!before.equals(shown)) {
            boolean continued = before.filter(old ->
                            old.subject().equals(now.subject()) && old.source().equals(now.source()))
                    .isPresent();
            if (!continued) {
                banner.hide();
            }
            pageOrMessage.showPage();
            panel.show(now, continued);
            if (before.isEmpty() && equals(getSite().getPage().getActivePart()) && !response.isFocusControl()) {
                panel.focus();
            }
        }
        tickTerms();
    }

    /** Where the user's terms may be the cause, the view goes back to the last that worked, or else to the subject's own. */
    private void showFault(InputException fault) {
        String message = WorkbenchMessages.of(fault, focus.orElseThrow().resource());
        Optional<ShownEffects> last = shown.filter(old -> subject.equals(Optional.of(old.subject())));
        if (last.isEmpty() || wanted.isEmpty()) {
            showMessage(message);
            return;
        }
        List<Term> good = last.get().result().terms();
        boolean clicked = !Set.copyOf(good).equals(Set.copyOf(wanted.get()));
        want(last.get().chosen().filter(any -> clicked).map(any -> good));
        banner.show(Colors.WARNING, message);
    }

    private void showMessage(String sentence) {
        shown = Optional.empty();
        wanted = Optional.empty();
        banner.hide();
        pageOrMessage.showMessage(sentence);
        updateHeader();
    }

    private void showSubjects(List<EffectsSubject> all, Optional<EffectsSubject> meant) {
        if (!all.equals(subjects)) {
            subjects = all;
            response.setItems(all.stream().map(EffectsSubject::label).toArray(String[]::new));
        }
        subject = meant;
        meant.map(all::indexOf)
                .filter(index -> index != response.getSelectionIndex())
                .ifPresent(response::select);
    }

    private void updateHeader() {
        boolean edited = subject.filter(now -> Editors.hasEdits(getSite().getPage(), now.files()))
                .isPresent();
        origin.setText(Widgets.literal(
                edited
                        ? "Unsaved edits are not in this analysis."
                        : subject.map(now -> "in " + now.table().getName()
                                        + (now.recipe().isEmpty() ? ", with no model yet" : ""))
                                .orElse("")));
        origin.setForeground((edited ? Colors.WARNING : Colors.MUTED).color());
        response.setEnabled(!subjects.isEmpty());
        // While another subject is being analysed, the buttons would act on the one before.
        Optional<ShownEffects> current =
                shown.filter(now -> subject.isEmpty() || subject.get().equals(now.subject()));
        keepActive.setEnabled(current.filter(now -> !now.activeTerms().isEmpty()
                        && !now.activeTerms().equals(now.result().terms()))
                .isPresent());
        reset.setEnabled(current.isPresent() && wanted.isPresent());
        use.setEnabled(current.isPresent() && !terms().isEmpty());
        use.setToolTipText(Widgets.literal(subject.flatMap(EffectsSubject::recipe)
                .map(recipe -> "Put the ticked terms into " + recipe.getName() + ", and fit it. Undo takes that back")
                .orElse("Make a model with the ticked terms")));
        header.layout();
    }

    @Override
    public void setFocus() {
        if (!(pageOrMessage.showsPage() && panel.focus())) {
            pageOrMessage.control().setFocus();
        }
    }

    /** Model > Which Inputs Matter?, for what the user is working on. */
    public static final class Show extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchPage page =
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
            if (!(page.getActivePart() instanceof EffectsView)) {
                Editors.resource(page).ifPresent(ModelSelection.of(page)::select);
            }
            Parts.show(page, Perspective.EFFECTS_VIEW, IWorkbenchPage.VIEW_ACTIVATE);
            return null;
        }
    }
}
