package org.camber.ui.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.io.shared.files.TextFiles;
import org.camber.platform.projects.ModelState;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.FileNames;
import org.camber.ui.Editors;
import org.camber.ui.editing.ContentEditor;
import org.camber.ui.explorer.Explorer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IEditorPart;

/** A project that a test makes, with its files. */
record ScratchProject(IProject project) {
    /** Synthetic: y rises with a and falls with b. */
    static final String RUNS = IntStream.range(0, 12)
            .mapToObj(i ->
                    (1 + i / 3) + "," + (10 + 10 * (i % 3)) + "," + (50 + 9 * (i / 3) - 4 * (i % 3) + (i % 2)) + "\n")
            .collect(Collectors.joining("", "a,b,y\n", ""));

    /** A project with a table, a rule and a recipe. Further files come as name and text in turn, and may replace those. */
    static ScratchProject of(String... files) {
        return create(
                "scratch",
                Stream.concat(
                                Stream.of(
                                        "runs.csv",
                                        RUNS,
                                        "expert.rules",
                                        "y increases with a  # why\n",
                                        "y.fit",
                                        "table: runs.csv\nresponse: y\nrules: expert.rules\n"),
                                Stream.of(files))
                        .toList());
    }

    private static ScratchProject create(String stem, List<String> all) {
        Path folder = Projects.home()
                .resolve(FileNames.free(
                        stem, name -> Files.exists(Projects.home().resolve(name))));
        for (int i = 0; i < all.size(); i += 2) {
            write(folder.resolve(all.get(i)), all.get(i + 1));
        }
        return new ScratchProject(Projects.open(folder, new NullProgressMonitor()));
    }

    /**
     * A project with only a table. Its synthetic runs are a two-level factorial: yield follows temperature, time, catalyst
     * and the product of temperature and catalyst, and purity follows stirring.
     */
    static ScratchProject factorial() {
        Random noise = new Random(3);
        StringBuilder runs =
                new StringBuilder("temperature [°C],time [min],catalyst,stirring [rpm],yield [%],purity [%]\n");
        for (int run = 0; run < 16; run++) {
            int temperature = run % 2 * 2 - 1;
            int time = run / 2 % 2 * 2 - 1;
            int catalyst = run / 4 % 2 * 2 - 1;
            int stirring = run / 8 * 2 - 1;
            runs.append(String.format(
                    Locale.ROOT,
                    "%d,%d,%s,%d,%.1f,%.1f\n",
                    170 + 10 * temperature,
                    30 + 10 * time,
                    catalyst < 0 ? "Ni" : "Pd",
                    300 + 100 * stirring,
                    60 + 8 * temperature + 3 * time + 5 * catalyst - 4 * temperature * catalyst + noise.nextGaussian(),
                    95 + 2 * stirring + 0.4 * noise.nextGaussian()));
        }
        return create(
                "synthetic-reaction",
                List.of(
                        "runs.csv",
                        runs.toString(),
                        "runs.columns",
                        "inputs: temperature, time, catalyst, stirring\nresponses: yield, purity\n"));
    }

    static ScratchProject named(String name) {
        return new ScratchProject(ResourcesPlugin.getWorkspace().getRoot().getProject(name));
    }

    static void write(Path file, String text) {
        file.getParent().toFile().mkdirs();
        TextFiles.write(text, file);
    }

    static void delete(IFile... files) {
        try {
            ResourcesPlugin.getWorkspace().delete(files, true, null);
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Takes the project out of the workspace. */
    void close() {
        try {
            project.delete(false, true, null);
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Changes a file as another program would. */
    void change(String name, String text) {
        write(path(name), text);
        Projects.refresh(project);
    }

    IFile file(String name) {
        return project.getFile(name);
    }

    Path path(String name) {
        return Projects.path(file(name));
    }

    /** A file's text, or nothing if there is no such file. */
    String read(String name) {
        return Files.exists(path(name)) ? TextFiles.read(path(name)) : "";
    }

    void awaitText(String name, String part) {
        Screen.await(part + " in " + name, () -> read(name).contains(part));
    }

    /** Opens a file, and waits until its editor has read it. */
    <T extends IEditorPart> T open(String name, Class<T> type) {
        T editor = type.cast(Screen.get(() -> {
            Explorer.reveal(Screen.page(), file(name));
            return Editors.open(Screen.page(), file(name)).orElseThrow();
        }));
        Screen.await(name, () -> !(editor instanceof ContentEditor<?> content) || content.isLoaded());
        return editor;
    }

    ModelState await(String model, ModelStatus standing) {
        return Screen.find(
                model + " " + standing.word(),
                () -> Optional.of(Models.state(file(model))).filter(state -> state.modelStatus() == standing));
    }
}
