package org.camber.core.rules;

/**
 * Where something stands in a rule file. Lines and columns count from 1.
 *
 * @param file the file's name, or the empty string for text that was given directly
 */
public record Place(String file, int line, int column) {
    public boolean isInFile() {
        return !file.isEmpty();
    }
}
