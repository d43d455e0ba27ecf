package org.camber.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.camber.tests.CompiledClass.Body;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;

/**
 * No copy of a record may drop a component. A record that grows keeps its old constructor for users, so the compiler
 * would accept a copy that still calls that one. These tests do not.
 */
class RecordCopiesTest {
    private static final List<CompiledClass> PRODUCT = Bundle.product().stream()
            .flatMap(bundle -> bundle.sources().stream())
            .filter(source -> !source.isPackageInfo())
            .flatMap(source -> CompiledClass.withNested(source.type()))
            .toList();

    private static final List<CompiledClass> SAMPLES =
            CompiledClass.withNested(RecordCopiesTest.class.getName()).toList();

    /** The calls of constructors with fewer parameters than their record has components, except from its constructors. */
    private static List<String> partialConstructions(List<CompiledClass> classes) {
        Map<String, Integer> sizes = classes.stream()
                .collect(Collectors.toMap(
                        CompiledClass::name, type -> type.components().size()));
        List<String> found = new ArrayList<>();
        for (CompiledClass type : classes) {
            for (Body method : type.methods()) {
                boolean constructs = method.name().equals(CompiledClass.CONSTRUCTOR);
                method.uses().stream()
                        .filter(used -> used.name().equals(CompiledClass.CONSTRUCTOR))
                        .filter(used -> Type.getArgumentCount(used.descriptor()) < sizes.getOrDefault(used.owner(), 0))
                        .filter(used -> !(constructs && used.owner().equals(type.name())))
                        .forEach(used -> found.add(name(type, method) + " makes a " + simple(used.owner())));
            }
        }
        return found;
    }

    /**
     * The with-methods that construct their record, but leave more of its components unread than they have parameters.
     * One without parameters may replace one component.
     */
    private static List<String> forgetfulWithers(List<CompiledClass> classes) {
        List<String> found = new ArrayList<>();
        for (CompiledClass type : classes) {
            for (Body method : type.methods()) {
                if (method.name().startsWith("with")
                        && !method.isStatic()
                        && method.uses().contains(type.canonicalConstructor())) {
                    List<String> unread = type.components().keySet().stream()
                            .filter(component -> method.uses().stream()
                                    .noneMatch(used -> used.owner().equals(type.name())
                                            && used.name().equals(component)))
                            .toList();
                    if (unread.size() > Math.max(1, Type.getArgumentCount(method.descriptor()))) {
                        found.add(name(type, method) + " drops " + unread);
                    }
                }
            }
        }
        return found;
    }

    private static String name(CompiledClass type, Body method) {
        return simple(type.name()) + "." + method.name();
    }

    private static String simple(String name) {
        return name.substring(name.lastIndexOf('/') + 1).replace("RecordCopiesTest$", "");
    }

    @Test
    void theProductGivesEveryRecordAllItsComponents() {
        assertThat(PRODUCT).extracting(CompiledClass::name).contains("org/camber/core/model/Verdict$Violated");
        assertThat(partialConstructions(PRODUCT))
                .as("Use a with-method, a static factory or the canonical constructor")
                .isEmpty();
    }

    @Test
    void withMethodsKeepTheOtherComponents() {
        assertThat(forgetfulWithers(PRODUCT)).isEmpty();
    }

    @Test
    void findsAnOldConstructorInCallsAndMethodReferences() {
        assertThat(partialConstructions(SAMPLES))
                .containsExactlyInAnyOrder(
                        "Grown.withName makes a Grown", "Caller.copy makes a Grown", "Caller.maker makes a Grown");
    }

    @Test
    void findsAWithMethodThatResetsAnotherComponent() {
        assertThat(forgetfulWithers(SAMPLES)).containsExactly("Grown.withRuns drops [runs, weight]");
    }

    /** A record that has gained a weight, which only one of its with-methods knows. */
    private record Grown(String name, int runs, double weight) {
        Grown(String name, int runs) {
            this(name, runs, 1);
        }

        Grown(String name) {
            this(name, 0);
        }

        Grown withName(String other) {
            return new Grown(other, runs);
        }

        Grown withRuns(int other) {
            return new Grown(name, other, 1);
        }

        Grown withWeight(double other) {
            return new Grown(name(), runs, other);
        }
    }

    private interface Caller {
        static Grown copy(Grown original) {
            return new Grown(original.name(), original.runs());
        }

        static BiFunction<String, Integer, Grown> maker() {
            return Grown::new;
        }
    }
}
