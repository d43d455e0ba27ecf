package org.camber.core.shared.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.camber.core.model.Listing;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** A listing as JSON, alike in a model file and on the command line: each row is an object, by column name. */
public final class ListingJson {
    private ListingJson() {}

    public static JsonObject write(Listing listing) {
        Table table = listing.table();
        JsonArray rows = new JsonArray();
        for (int row = 0; row < table.rowCount(); row++) {
            JsonObject cells = new JsonObject();
            for (Column column : table.columns()) {
                if (!column.isMissing(row)) {
                    cells.add(
                            column.name(),
                            column instanceof NumberColumn numbers
                                    ? Json.of(numbers.value(row))
                                    : new JsonPrimitive(column.text(row)));
                }
            }
            rows.add(cells);
        }
        JsonObject json = new JsonObject();
        json.addProperty("id", listing.id());
        json.addProperty("title", listing.title());
        json.add("columns", Json.of(table.columns(), column -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", column.name());
            entry.addProperty("unit", column.unit());
            entry.addProperty("type", column instanceof NumberColumn ? "number" : "text");
            return entry;
        }));
        json.add("rows", rows);
        json.add("notes", Json.ofTexts(listing.notes()));
        return json;
    }

    /**
     * Reads what {@link #write} wrote.
     *
     * @throws JsonParseException if it is damaged
     */
    public static Listing read(Json json) {
        List<Json> rows = json.children("rows");
        List<Column> columns = json.children("columns").stream()
                .map(head -> column(head, rows))
                .toList();
        Json.require(
                "columns",
                !columns.isEmpty() && Names.of(columns).stream().distinct().count() == columns.size());
        return new Listing(json.text("id"), json.text("title"), Table.of(columns), json.texts("notes"));
    }

    private static Column column(Json head, List<Json> rows) {
        String name = head.text("name");
        if (head.text("type").equals("text")) {
            return new TextColumn(
                    name,
                    head.text("unit"),
                    rows.stream()
                            .map(row -> row.has(name) ? row.text(name) : "")
                            .toList());
        }
        Json.require("type", head.text("type").equals("number"));
        return new NumberColumn(
                name,
                head.text("unit"),
                rows.stream()
                        .mapToDouble(row -> row.has(name) ? row.number(name) : Double.NaN)
                        .toArray());
    }
}
