package org.camber.core.model;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.camber.core.shared.text.Numbers;

/** A method's options as the user set them, by name. A method reads those that it declares. */
public record Options(Map<String, String> values) {
    /** Leaves every option at its default. */
    public static final Options NONE = new Options(Map.of());

    public Options {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public Options with(String name, double value) {
        return with(name, Numbers.exact(value));
    }

    public Options with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(name, value);
        return new Options(changed);
    }

    /** With a value, or without the option if that is empty. */
    public Options withOrWithout(String name, String value) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.compute(name, (key, old) -> value.isEmpty() ? null : value);
        return new Options(changed);
    }

    /** Without those of other names. */
    public Options only(Collection<String> names) {
        Map<String, String> kept = new TreeMap<>(values);
        kept.keySet().retainAll(names);
        return new Options(kept);
    }
}
