package org.camber.ui.editing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.camber.io.shared.files.TextFiles;
import org.camber.platform.jobs.ProgressJob;
import org.camber.platform.projects.Drafts;
import org.camber.project.shared.files.FileStamp;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Keeps one editor's unsaved content on the disk, at most a second behind. */
final class DraftWriter<T> {
    private static final long DELAY_MILLIS = 700;

    private static final String BASE = "base.txt";

    /**
     * A draft from an earlier run.
     *
     * @param overtaken whether the file has changed since the version that was edited
     */
    record Found<T>(T content, boolean overtaken) {}

    private final ContentFormat<T> format;
    private final Supplier<Optional<FileStamp>> base;
    private final Map<IFile, Runnable> pending = new ConcurrentHashMap<>();
    private final Job writer = Job.createSystem("Keeping unsaved edits", (ICoreRunnable) monitor -> flush());
    /** Whether a draft from before waits for the user's decision. Only new edits replace it. */
    private volatile boolean offered;

    /** Takes a supplier of the stamp that tells which version of the file is being edited. */
    DraftWriter(ContentFormat<T> format, Supplier<Optional<FileStamp>> base) {
        this.base = base;
        this.format = format;
    }

    /** What an earlier run has left, if it differs from the file. */
    Optional<Found<T>> find(IFile file, T saved, FileStamp now) {
        Optional<Found<T>> found = Drafts.of(file)
                .flatMap(folder -> ProgressJob.attempt(() -> new Found<>(
                                format.readDraft(folder, saved),
                                !TextFiles.read(folder.resolve(BASE)).equals(now.text())))
                        .value())
                .filter(draft -> !format.same(draft.content(), saved));
        offered = found.isPresent();
        return found;
    }

    /** The user has decided about the draft that was found. */
    void release() {
        offered = false;
    }

    /** Keeps the content as the file's draft; without content, drops that. */
    void keep(IFile file, Optional<T> content, T saved) {
        if (content.isPresent()) {
            String stamp = base.get().map(FileStamp::text).orElse("");
            pending.put(
                    file,
                    () -> Drafts.write(file, folder -> {
                        format.writeDraft(content.get(), saved, folder);
                        TextFiles.write(stamp, folder.resolve(BASE));
                    }));
        } else if (!offered) {
            pending.put(file, () -> Drafts.discard(file));
        }
        writer.schedule(content.isPresent() ? DELAY_MILLIS : 0);
        if (content.isEmpty()) {
            writer.wakeUp();
        }
    }

    /** Writes or deletes the pending draft now. */
    synchronized void flush() {
        for (IFile file : List.copyOf(pending.keySet())) {
            pending.remove(file).run();
        }
    }
}
