package org.camber.cli;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A type's public face, as lines that each name the type, so that an addition to it changes no other line. */
final class Signatures {
    private static final int SHOWN = Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;

    private Signatures() {}

    /** The lines of a type and of those nested in it; none unless it is visible. */
    static Stream<String> of(Class<?> type) {
        if (!isVisible(type.getModifiers())) {
            return Stream.empty();
        }
        Stream<String> members = Stream.of(
                        supertypes(type),
                        Stream.of(type.getDeclaredFields())
                                .filter(field -> isVisible(field.getModifiers()))
                                .map(Signatures::field),
                        Stream.<Executable>concat(
                                        Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                                .filter(member -> !isImplied(member))
                                .map(Signatures::executable))
                .flatMap(lines -> lines);
        return Stream.of(
                        Stream.concat(Stream.of("is " + kind(type)), members).map(line -> type.getName() + " " + line),
                        hiddenCases(type),
                        Stream.of(type.getDeclaredClasses()).flatMap(Signatures::of))
                .flatMap(lines -> lines);
    }

    /** Users meet a case of a sealed type even if they cannot name it. */
    private static Stream<String> hiddenCases(Class<?> type) {
        return Stream.ofNullable(type.getPermittedSubclasses())
                .flatMap(Stream::of)
                .filter(subclass -> !isVisible(subclass.getModifiers()))
                .map(subclass -> subclass.getName() + " is a " + type.getName());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** What every object or every enum has. */
    private static boolean isImplied(Executable member) {
        return List.of("toString", "hashCode", "equals").contains(member.getName())
                || (member.getDeclaringClass().isEnum()
                        && List.of("values", "valueOf").contains(member.getName()));
    }

    private static String kind(Class<?> type) {
        if (type.isRecord() || type.isEnum()) {
            return type.isRecord() ? "record" : "enum";
        }
        return (type.isSealed() ? "sealed " : "")
                + (type.isInterface() ? "interface" : modifiers(type.getModifiers()) + "class")
                + (type.getTypeParameters().length == 0 ? "" : " of " + names(type.getTypeParameters()));
    }

    private static Stream<String> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Signatures::name)
                .filter(name -> !name.matches("Object|Record|Enum<.*"))
                .map(name -> "is a " + name);
    }

    /** Callers compile a constant's value in, so that is part of the line. */
    private static String field(Field field) {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return field.getName() + ": " + modifiers(field.getModifiers()) + name(field.getGenericType())
                    + (constant ? " = " + field.get(null) : "");
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static String executable(Executable member) {
        String parameters = names(member.getGenericParameterTypes());
        String call = "(" + (member.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")";
        String thrown =
                member.getExceptionTypes().length == 0 ? "" : " throws " + names(member.getGenericExceptionTypes());
        return member instanceof Constructor<?>
                ? "new" + call + (Modifier.isProtected(member.getModifiers()) ? ": protected" : "") + thrown
                : member.getName() + call + ": " + modifiers(member.getModifiers())
                        + name(((Method) member).getGenericReturnType()) + thrown;
    }

    private static String modifiers(int modifiers) {
        return (modifiers & SHOWN) == 0 ? "" : Modifier.toString(modifiers & SHOWN) + " ";
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Signatures::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava(\\.[a-z]+)+\\.", "");
    }
}
