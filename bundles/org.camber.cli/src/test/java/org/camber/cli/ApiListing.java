package org.camber.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines that {@link Signatures} gives for a public API, and what keeps a later API from replacing it. */
final class ApiListing {
    /** The types that docs/library.md promises will not grow, with those nested in them. */
    private static final Pattern CLOSED = Pattern.compile("org\\.camber\\.core\\.model\\.(Verdict|Expansion)(\\$.*)?");

    private static final String SUPERTYPE = "is a ";
    private static final String ABSTRACT = ": abstract ";

    /** What is said of each type, by its name. */
    private final Map<String, List<String>> types = new TreeMap<>();

    ApiListing(List<String> lines) {
        for (String line : lines) {
            String[] parts = line.split(" ", 2);
            types.computeIfAbsent(parts[0], type -> new ArrayList<>()).add(parts[1]);
        }
    }

    /** Why a program that was compiled against this API could fail with a later one. */
    List<String> breaksIn(ApiListing later) {
        return types.keySet().stream()
                .flatMap(type -> Stream.of(lost(type, later), newDuties(type, later), newCases(type, later))
                        .flatMap(faults -> faults))
                .toList();
    }

    /** The constructors with parameters that the new types of a later API have. Exceptions may have them. */
    List<String> positionalConstructorsIn(ApiListing later) {
        return later.types.keySet().stream()
                .filter(type -> !types.containsKey(type))
                .filter(type -> later.ancestry(type).noneMatch(name -> name.matches("\\w*Exception")))
                .flatMap(type -> later.about(type).stream()
                        .filter(line -> line.matches("new\\([^)].*"))
                        .map(line -> type + " " + line))
                .toList();
    }

    /** A line changes with its member's types and modifiers. Only a new default for an abstract method is harmless. */
    private Stream<String> lost(String type, ApiListing later) {
        return about(type).stream()
                .filter(line -> !later.about(type).contains(line))
                .filter(line -> !later.about(type).contains(line.replace(ABSTRACT, ": ")))
                .map(line -> "Removed or changed: " + type + " " + line);
    }

    /** What a user's implementation would lack. A supertype from outside the listing could ask for anything. */
    private Stream<String> newDuties(String type, ApiListing later) {
        if (!isOpen(type)) {
            return Stream.empty();
        }
        Set<String> known = abstractMethods(type);
        return Stream.concat(
                later.abstractMethods(type).stream()
                        .filter(method -> !known.contains(method))
                        .map(method -> "New abstract method: " + type + " " + method),
                later.ancestry(type)
                        .filter(name -> !later.types.containsKey(name))
                        .filter(name -> ancestry(type).noneMatch(name::equals))
                        .map(name -> "New supertype from outside the API: " + type + " is a " + name));
    }

    private Stream<String> newCases(String type, ApiListing later) {
        return CLOSED.matcher(type).matches()
                ? later.cases(type)
                        .filter(name -> cases(type).noneMatch(name::equals))
                        .map(name -> "New case: " + type + " has " + name)
                : Stream.empty();
    }

    private List<String> about(String type) {
        return types.getOrDefault(type, List.of());
    }

    /** Whether users can implement or extend the type. */
    private boolean isOpen(String type) {
        return about(type).stream()
                .anyMatch(line -> line.matches("is (protected |static |abstract )*(interface|class).*"));
    }

    private Stream<String> supertypes(String type) {
        return about(type).stream()
                .filter(line -> line.startsWith(SUPERTYPE))
                .map(line -> line.substring(SUPERTYPE.length()).replaceAll("<.*", ""));
    }

    /** A type and all its supertypes. */
    private Stream<String> ancestry(String type) {
        return Stream.concat(Stream.of(type), supertypes(type).flatMap(this::ancestry));
    }

    private Stream<String> cases(String type) {
        return types.keySet().stream().filter(name -> supertypes(name).anyMatch(type::equals));
    }

    /** The methods, declared or inherited, that an implementation has to bring. */
    private Set<String> abstractMethods(String type) {
        Set<String> methods = new TreeSet<>();
        supertypes(type).map(this::abstractMethods).forEach(methods::addAll);
        for (String line : about(type)) {
            String member = line.split(": ")[0];
            if (line.contains("abstract ") && member.endsWith(")")) {
                methods.add(member);
            } else {
                methods.remove(member);
            }
        }
        return methods;
    }
}
