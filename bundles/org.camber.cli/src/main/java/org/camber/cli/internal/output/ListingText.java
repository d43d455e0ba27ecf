package org.camber.cli.internal.output;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.model.Listing;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;

/** The tables that a method reports, for a person to read. */
final class ListingText {
    /** A full cubic in four inputs still shows. */
    private static final int MAX_ROWS = 40;

    private ListingText() {}

    static String text(List<Listing> listings, boolean whole) {
        StringBuilder text = new StringBuilder();
        for (Listing listing : listings) {
            int rows = listing.table().rowCount();
            text.append('\n').append(listing.title()).append('\n');
            text.append(
                    whole || rows <= MAX_ROWS
                            ? text(listing).indent(2)
                            : "  It takes " + rows + " lines. --equation prints them.\n");
        }
        return text.toString();
    }

    private static String text(Listing listing) {
        List<Column> columns = listing.table().columns();
        AlignedText lines = new AlignedText(j -> columns.get(j) instanceof NumberColumn);
        lines.add(columns.stream().map(Column::label).toArray(String[]::new));
        for (int i = 0; i < listing.table().rowCount(); i++) {
            int row = i;
            lines.add(
                    columns.stream().map(column -> Quantities.cell(column, row)).toArray(String[]::new));
        }
        return String.join(
                "\n",
                Stream.concat(lines.toString().lines(), listing.notes().stream())
                        .toList());
    }
}
