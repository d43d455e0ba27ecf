package org.camber.core.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Options;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;

/** An option of a method, described well enough for a front to offer it without knowing the method. */
public sealed interface Option {
    /** The name in recipes and on the command line. It never changes. */
    String name();

    /** A word or two for the field in a form: "Degree". */
    String label();

    /** What the option does, in a sentence or two. */
    String description();

    /** What holds where the user sets nothing, in a few words: "0", or "by cross-validation". */
    String byDefault();

    /**
     * Checks the value that the user set, if any.
     *
     * @throws InputException if it is not one that the option takes
     */
    void check(Options options);

    /**
     * An option that takes a number.
     *
     * @param whole whether it takes whole numbers only
     */
    record Numeric(String name, String label, String description, String byDefault, Interval range, boolean whole)
            implements Option {
        /**
         * The value that the user set, if any.
         *
         * @throws InputException if it is not one that the option takes
         */
        public OptionalDouble in(Options options) {
            check(options);
            String text = options.values().get(name);
            return text == null ? OptionalDouble.empty() : OptionalDouble.of(parse(text));
        }

        @Override
        public void check(Options options) {
            String text = options.values().get(name);
            if (text == null) {
                return;
            }
            double value = parse(text);
            if (!range.contains(value) || (whole && value != Math.rint(value))) {
                throw new InputException("The " + name + " must be a " + (whole ? "whole " : "") + "number from "
                        + Numbers.exact(range.low()) + " to " + Numbers.exact(range.high()) + ", not " + text + ".");
            }
        }

        private static double parse(String text) {
            try {
                return Double.parseDouble(text.replace(',', '.'));
            } catch (NumberFormatException e) {
                return Double.NaN;
            }
        }
    }

    /**
     * An option that takes one of some words, in any letter case.
     *
     * @param byDefault one of the words
     */
    record Choice(String name, String label, String description, String byDefault, List<String> words)
            implements Option {
        public Choice {
            words = List.copyOf(words);
            if (!words.contains(byDefault)) {
                throw new IllegalArgumentException("The default of " + name + " is not among " + words + ".");
            }
        }

        /**
         * The word that the user set, as the option spells it, or else the default.
         *
         * @throws InputException if it is not one that the option takes
         */
        public String in(Options options) {
            check(options);
            return find(options.values().getOrDefault(name, byDefault)).orElseThrow();
        }

        @Override
        public void check(Options options) {
            String text = options.values().getOrDefault(name, byDefault);
            if (find(text).isEmpty()) {
                throw new InputException("The " + name + " must be " + Words.list(words, "or") + ", not '" + text + "'."
                        + Spelling.suggestion(text, words));
            }
        }

        private Optional<String> find(String text) {
            return words.stream().filter(text.strip()::equalsIgnoreCase).findFirst();
        }
    }

    /** An option that takes any text. The method checks it when it fits, since it may depend on the table. */
    final class Text implements Option {
        private final String name;
        private final String label;
        private final String description;
        private final String byDefault;

        private Text(String name, String label, String description, String byDefault) {
            this.name = name;
            this.label = label;
            this.description = description;
            this.byDefault = byDefault;
        }

        /** An option with this name and label, and as yet without a description. */
        public static Text named(String name, String label) {
            return new Text(name, label, "", "");
        }

        public Text withDescription(String sentences) {
            return new Text(name, label, sentences, byDefault);
        }

        /** With the words for what holds where the user sets nothing. */
        public Text withDefault(String words) {
            return new Text(name, label, description, words);
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public String description() {
            return description;
        }

        @Override
        public String byDefault() {
            return byDefault;
        }

        /** The text that the user set, if any. */
        public Optional<String> in(Options options) {
            return Optional.ofNullable(options.values().get(name))
                    .map(String::strip)
                    .filter(text -> !text.isEmpty());
        }

        @Override
        public void check(Options options) {
            // Any text will do until the table is known.
        }
    }
}
