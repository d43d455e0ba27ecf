package org.camber.report.internal;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.Chart;
import org.camber.core.fit.AnalysisCache;
import org.camber.core.fit.Diagnostics;
import org.camber.core.shared.json.Sha256Digest;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.io.shared.cache.CodeVersion;

/** The images of one model's charts, kept with its analyses. A chart that shows a verdict must not be kept. */
final class CachedImages {

    static final CachedImages NONE = new CachedImages(Optional.empty(), "");

    /** What an image depends on beyond its data: the code that draws it, and the font. */
    private static final class Drawing {
        static final Optional<String> VERSION = CodeVersion.of(List.of(Html.class, Chart.class))
                .map(code -> code
                        + Runtime.version()
                        + new Font(Font.SANS_SERIF, Font.PLAIN, 100)
                                .getStringBounds("Camber 0.1", new FontRenderContext(null, true, true)));

        private Drawing() {}
    }

    private final Optional<AnalysisCache.Entries> entries;
    private final String prefix;

    private CachedImages(Optional<AnalysisCache.Entries> entries, String prefix) {
        this.entries = entries;
        this.prefix = prefix;
    }

    static CachedImages of(AnalysisCache cache, ModelChapter.Current chapter) {
        // The model settles the rest of the diagnostics, but one without its runs does not know their lines.
        String shown = chapter.diagnostics().map(Diagnostics::suspects) + " "
                + chapter.model().provenance().qualityWarnings();
        return cache.of(chapter.model())
                .flatMap(entries ->
                        Drawing.VERSION.map(version -> new CachedImages(Optional.of(entries), version + shown)))
                .orElse(NONE);
    }

    /** The images of some columns of a table. They are kept beside this model's, since a table has no entries of its own. */
    CachedImages of(Table table, List<String> inputs, List<String> responses) {
        if (entries.isEmpty()) {
            return this;
        }
        Sha256Digest digest = new Sha256Digest();
        Stream.of(inputs, responses).forEach(names -> {
            digest.add(names.size());
            names.forEach(digest::add);
        });
        for (Column column : table.columns()) {
            digest.add(column.label());
            digest.add(column.getClass().getName());
            IntStream.range(0, column.size()).mapToObj(column::text).forEach(digest::add);
        }
        return new CachedImages(entries, prefix + digest.hex());
    }

    /** The image that was kept under a name, or else the one that is drawn now. */
    String get(String name, Supplier<String> draw) {
        return entries.flatMap(kept -> kept.read(prefix + name)).orElseGet(() -> {
            String image = draw.get();
            entries.ifPresent(kept -> kept.write(prefix + name, image));
            return image;
        });
    }
}
