package org.camber.platform.projects;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camber.project.shared.files.ReadSetting;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;

/** Puts the library's messages, whose remedies name flags and commands, into the workbench's words. */
public final class Advice {
    private record Rewording(Pattern pattern, String replacement) {
        Rewording(String pattern, String replacement) {
            this(Pattern.compile(pattern), replacement);
        }
    }

    private static final List<Rewording> REWORDINGS = Stream.concat(
                    Stream.of(
                            new Rewording("Name the inputs, as in --inputs .*", "Set the columns' roles in the table."),
                            new Rewording(" with --inputs", " under Inputs"),
                            new Rewording("--degree", "the degree"),
                            new Rewording(
                                    "(See|Check with 'camber table') how (the file|it) is read( with 'camber table')?",
                                    "Look at the table"),
                            new Rewording(" 'camber fit TABLE.*saves one\\.", ""),
                            new Rewording("Give --number-columns or --text-columns with its name", "Set its type"),
                            new Rewording("--text-columns", "the column's type"),
                            new Rewording("--missing", "'Missing values'"),
                            new Rewording("([Gg])ive (--[a-z-]+) (\\d+|point|comma)", "$1ive $3 as $2")),
                    Stream.of(ReadSetting.values())
                            .map(setting -> new Rewording("--" + setting.key(), "'" + setting.label() + "'")))
            .toList();

    private Advice() {}

    public static String of(String message) {
        String text = message;
        for (Rewording rewording : REWORDINGS) {
            text = rewording.pattern().matcher(text).replaceAll(rewording.replacement());
        }
        return text;
    }

    /** As {@link #of(String)}, with the files of a resource's project named by their paths in it. */
    public static String of(String message, IResource resource) {
        IPath folder = resource.getProject().getLocation();
        return of(
                folder == null
                        ? message
                        : message.replace(folder.addTrailingSeparator().toOSString(), ""));
    }
}
