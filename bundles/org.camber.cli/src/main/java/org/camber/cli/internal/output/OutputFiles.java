package org.camber.cli.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.camber.core.InputException;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Model;
import org.camber.io.ModelFiles;
import org.camber.project.shared.files.FileNames;

/** Decides where results are saved, before any time goes into them. */
public final class OutputFiles {
    private static final String ENDING = ".model";

    private OutputFiles() {}

    /**
     * A file for each response: the path itself for one, and files in it for several or if it is a folder.
     *
     * @throws InputException if saving would fail, or would replace a file that is no model
     */
    public static List<Path> files(Path out, List<String> responses, Catalog catalog) {
        if (responses.size() == 1 && !Files.isDirectory(out)) {
            checkFile(out, catalog);
            return List.of(out);
        }
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new InputException("With several responses, --out names a folder, and " + out + " is a file.");
        }
        Set<String> taken = new HashSet<>();
        List<Path> files = new ArrayList<>();
        for (String response : responses) {
            String name = FileNames.free(FileNames.safe(response), stem -> !taken.add(stem.toLowerCase(Locale.ROOT)));
            files.add(out.resolve(name + ENDING));
        }
        return files;
    }

    /** Saves a model, with the way to its table from the model's own folder. */
    public static void save(Model model, Path table, Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("Cannot make the folder " + folder + ". Choose another with --out.", e);
        }
        ModelFiles.save(model.withTable(FileNames.relativePath(file, table)), file);
    }

    public static InputException mayHoldWork(Path file) {
        return new InputException(file + " exists and may hold your work, so it is not replaced. Choose another name.");
    }

    private static void checkFile(Path file, Catalog catalog) {
        if (!Files.isDirectory(file.toAbsolutePath().getParent())) {
            throw new InputException("Cannot save " + file + ": its folder does not exist.");
        }
        if (file.toFile().length() > 0 && !file.toString().endsWith(ENDING)) {
            try {
                ModelFiles.open(file, catalog);
            } catch (InputException e) {
                throw new InputException(
                        file + " exists and is no model, so it is not replaced. Choose a name that ends in " + ENDING
                                + ".",
                        e);
            }
        }
    }
}
