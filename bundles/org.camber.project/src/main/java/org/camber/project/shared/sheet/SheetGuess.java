package org.camber.project.shared.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.shared.cells.OutcomeWords;
import org.camber.core.shared.cells.PassFailColumn;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.SuspectedKind;
import org.camber.core.shared.roles.KindSigns;
import org.camber.core.shared.roles.Roles;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.project.shared.files.ColumnRole;

/**
 * A table with the roles and the kinds of response that its names and cells suggest, for a user to confirm.
 *
 * @param doubts the guesses that the user should look at
 */
public record SheetGuess(Sheet sheet, List<String> doubts) {
    public SheetGuess {
        doubts = List.copyOf(doubts);
    }

    public static SheetGuess of(Table table) {
        Table numeric = withOutcomesAsNumbers(table);
        Map<String, ColumnRole> roles = ColumnRole.guess(numeric, List.of());
        Map<String, SuspectedKind> signs = signs(table, roles);
        List<String> sources = sources(signs);
        Table rest = Table.of(numeric.columns().stream()
                .filter(column -> !sources.contains(column.name()))
                .toList());
        if (!sources.isEmpty()) {
            List<String> responses = Stream.concat(signs.keySet().stream(), having(roles, ColumnRole.RESPONSE).stream())
                    .toList();
            roles = ColumnRole.guess(rest, responses);
        }
        Sheet sheet = Sheet.of(table, roles);
        List<String> doubts = new ArrayList<>();
        for (int j = 0; j < sheet.fields().size(); j++) {
            String name = sheet.field(j).name();
            if (signs.containsKey(name) && sheet.field(j).role() == ColumnRole.RESPONSE) {
                Measurement measurement = measurement(signs.get(name));
                sheet = sheet.measure(j, measurement);
                doubts.add("Camber guesses that " + measurement.describe(name) + " If not, select " + name
                        + " and change its kind.");
            }
        }
        // With all responses given, what is left to assume concerns the inputs.
        Roles checked = Roles.propose(rest, having(roles, ColumnRole.RESPONSE));
        if (checked.inputs().equals(having(roles, ColumnRole.INPUT))) {
            doubts.addAll(checked.assumptions());
        }
        doubts.addAll(ColumnRole.doubts(table, roles));
        return new SheetGuess(sheet, doubts);
    }

    /** Words such as pass and fail are judged as numbers would be. Yes and no are more often settings. */
    private static Table withOutcomesAsNumbers(Table table) {
        return Table.of(table.columns().stream()
                .map(column -> PassFailColumn.of(column)
                        .filter(words -> OutcomeWords.isPass(words.success()))
                        .<Column>map(PassFailColumn::numbers)
                        .orElse(column))
                .toList());
    }

    /** By response. The column before the first response may be the true one, if what follows it tells which tests ended. */
    private static Map<String, SuspectedKind> signs(Table table, Map<String, ColumnRole> roles) {
        List<String> names = List.copyOf(roles.keySet());
        List<String> responses = having(roles, ColumnRole.RESPONSE);
        Map<String, SuspectedKind> signs = new LinkedHashMap<>();
        for (int j = 0; j < names.size(); j++) {
            String name = names.get(j);
            Optional<String> next = names.stream().skip(j + 1L).findFirst().filter(responses::contains);
            if ((responses.contains(name) || next.isPresent())
                    && !sources(signs).contains(name)) {
                KindSigns.find(table, name, List.copyOf(signs.keySet()), List.of())
                        .filter(sign -> responses.contains(name)
                                || (sign.role() == Setting.EVENT && next.equals(Optional.of(sign.column()))))
                        .ifPresent(sign -> signs.put(name, sign));
            }
        }
        return signs;
    }

    private static List<String> sources(Map<String, SuspectedKind> signs) {
        return signs.values().stream()
                .filter(sign -> sign.role() != Setting.COUNTS)
                .map(SuspectedKind::column)
                .toList();
    }

    private static List<String> having(Map<String, ColumnRole> roles, ColumnRole role) {
        return roles.keySet().stream().filter(name -> roles.get(name) == role).toList();
    }

    private static Measurement measurement(SuspectedKind sign) {
        return new Measurement(
                switch (sign.role()) {
                    case TRIALS -> Measurement.Kind.SUCCESSES;
                    case WEIGHTS -> Measurement.Kind.MEAN;
                    case EVENT -> Measurement.Kind.STOPPED;
                    default -> Measurement.Kind.COUNT;
                },
                sign.column());
    }
}
