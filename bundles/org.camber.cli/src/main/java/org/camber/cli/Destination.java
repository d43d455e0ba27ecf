package org.camber.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.io.ModelFiles;

/** Decides where models are saved, before any time goes into fitting them. */
final class Destination {
    private static final String ENDING = ".model";
    private static final int LONGEST_NAME = 60;

    private Destination() {}

    /**
     * A file for each response: the path itself for one, and files in it for several or if it is a folder.
     *
     * @throws InputException if saving would fail, or would replace a file that is no model
     */
    static List<Path> files(Path out, List<String> responses) {
        if (responses.size() == 1 && !Files.isDirectory(out)) {
            checkFile(out);
            return List.of(out);
        }
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new InputException("With several responses, --out names a folder, and " + out + " is a file.");
        }
        Set<String> taken = new HashSet<>();
        List<Path> files = new ArrayList<>();
        for (String response : responses) {
            String stem = fileName(response);
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            files.add(out.resolve(name + ENDING));
        }
        return files;
    }

    /** Saves a model, with the way to its table from the model's own folder. */
    static void save(Model model, Path table, Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("Cannot make the folder " + folder + ". Choose another with --out.", e);
        }
        Path source = table.toAbsolutePath().normalize();
        Path way = source.getRoot().equals(folder.getRoot()) ? folder.relativize(source) : source;
        ModelFiles.save(
                model.withTable(way.toString().replace(way.getFileSystem().getSeparator(), "/")), file);
    }

    private static void checkFile(Path file) {
        if (!Files.isDirectory(file.toAbsolutePath().getParent())) {
            throw new InputException("Cannot save " + file + ": its folder does not exist.");
        }
        if (file.toFile().length() > 0 && !file.toString().endsWith(ENDING)) {
            try {
                ModelFiles.open(file, Action.catalog());
            } catch (InputException e) {
                throw new InputException(
                        file + " exists and is no model, so it is not replaced. Choose a name that ends in " + ENDING
                                + ".",
                        e);
            }
        }
    }

    /** Letters, digits and a few signs are safe on every system; Windows also reserves some names. */
    private static String fileName(String response) {
        String name = response.replaceAll("[^\\p{L}\\p{N}_+-]+", "_").replaceAll("^-", "_");
        name = name.substring(
                0, name.offsetByCodePoints(0, Math.min(LONGEST_NAME, name.codePointCount(0, name.length()))));
        return name.matches("(?i)con|prn|aux|nul|com\\d|lpt\\d|") ? name + "_" : name;
    }
}
