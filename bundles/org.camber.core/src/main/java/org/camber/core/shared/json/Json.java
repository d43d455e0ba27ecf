package org.camber.core.shared.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.camber.core.Interval;

/** Reads a JSON object strictly: whatever is missing or of the wrong kind is a {@link JsonParseException}. */
public record Json(JsonObject object) {
    public boolean has(String key) {
        return object.has(key);
    }

    public Json child(String key) {
        return child(key, get(key));
    }

    public List<Json> children(String key) {
        return array(key, get(key)).asList().stream()
                .map(element -> child(key, element))
                .toList();
    }

    public String text(String key) {
        return primitive(key, get(key), JsonPrimitive::isString).getAsString();
    }

    public List<String> texts(String key) {
        return array(key, get(key)).asList().stream()
                .map(element -> primitive(key, element, JsonPrimitive::isString).getAsString())
                .toList();
    }

    public boolean flag(String key) {
        return primitive(key, get(key), JsonPrimitive::isBoolean).getAsBoolean();
    }

    public double number(String key) {
        return number(key, get(key));
    }

    public int integer(String key) {
        return whole(key, number(key));
    }

    public double[] numbers(String key) {
        return numbers(key, get(key));
    }

    public int[] integers(String key) {
        return Arrays.stream(numbers(key)).mapToInt(value -> whole(key, value)).toArray();
    }

    /** An array of arrays of numbers, each of the given length. */
    public double[][] rows(String key, int length) {
        double[][] rows = array(key, get(key)).asList().stream()
                .map(row -> numbers(key, row))
                .toArray(double[][]::new);
        require(key, Arrays.stream(rows).allMatch(row -> row.length == length));
        return rows;
    }

    /** An array of two numbers. */
    public Interval interval(String key) {
        double[] ends = numbers(key);
        require(key, ends.length == 2 && ends[0] <= ends[1]);
        return new Interval(ends[0], ends[1]);
    }

    /** Fails in the key's name unless its value is valid. */
    public static void require(String key, boolean valid) {
        if (!valid) {
            throw new JsonParseException("\"" + key + "\" has a wrong value");
        }
    }

    /** A number that is written in full precision, and without a fraction where it has none. Null if not finite. */
    public static JsonElement of(double value) {
        if (!Double.isFinite(value)) {
            return JsonNull.INSTANCE;
        }
        return value == (int) value ? new JsonPrimitive((int) value) : new JsonPrimitive(value);
    }

    public static JsonArray of(double[] values) {
        JsonArray array = new JsonArray(values.length);
        for (double value : values) {
            array.add(of(value));
        }
        return array;
    }

    public static JsonArray of(Interval interval) {
        return of(new double[] {interval.low(), interval.high()});
    }

    public static JsonArray ofTexts(List<String> texts) {
        return of(texts, JsonPrimitive::new);
    }

    public static <T> JsonArray of(List<T> items, Function<T, JsonElement> write) {
        JsonArray array = new JsonArray(items.size());
        items.forEach(item -> array.add(write.apply(item)));
        return array;
    }

    private JsonElement get(String key) {
        JsonElement element = object.get(key);
        if (element == null) {
            throw new JsonParseException("\"" + key + "\" is missing");
        }
        return element;
    }

    private static Json child(String key, JsonElement element) {
        require(key, element.isJsonObject());
        return new Json(element.getAsJsonObject());
    }

    private static JsonArray array(String key, JsonElement element) {
        require(key, element.isJsonArray());
        return element.getAsJsonArray();
    }

    private static double[] numbers(String key, JsonElement element) {
        JsonArray array = array(key, element);
        double[] values = new double[array.size()];
        Arrays.setAll(values, i -> number(key, array.get(i)));
        return values;
    }

    private static double number(String key, JsonElement element) {
        double value = primitive(key, element, JsonPrimitive::isNumber).getAsDouble();
        require(key, Double.isFinite(value));
        return value;
    }

    private static int whole(String key, double value) {
        require(key, value == (int) value);
        return (int) value;
    }

    private static JsonPrimitive primitive(String key, JsonElement element, Predicate<JsonPrimitive> kind) {
        require(key, element.isJsonPrimitive() && kind.test(element.getAsJsonPrimitive()));
        return element.getAsJsonPrimitive();
    }
}
