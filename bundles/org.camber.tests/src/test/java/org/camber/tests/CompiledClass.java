package org.camber.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;

/**
 * What a class file's methods call and read. The class is not loaded, so it may need Eclipse.
 *
 * @param name as in the class file, with slashes
 * @param components the descriptor of each record component, by its name and in order; none unless it is a record
 */
record CompiledClass(String name, Map<String, String> components, List<Body> methods) {
    static final String CONSTRUCTOR = "<init>";

    /** A field, method or constructor that some code names. */
    record Member(String owner, String name, String descriptor) {}

    /** A method, with the members that it uses, also through method references. */
    record Body(String name, String descriptor, boolean isStatic, Set<Member> uses) {}

    /** A class from the class path, and all that are nested in it. */
    static Stream<CompiledClass> withNested(String type) {
        String name = type.replace('.', '/');
        try (InputStream in = CompiledClass.class.getResourceAsStream("/" + name + ".class")) {
            Collector collector = new Collector();
            new ClassReader(Objects.requireNonNull(in, type + " is not among this module's dependencies"))
                    .accept(collector, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            return Stream.concat(
                    Stream.of(new CompiledClass(name, collector.components, collector.methods)),
                    collector.nested.stream().flatMap(CompiledClass::withNested));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The constructor that takes all of a record's components. */
    Member canonicalConstructor() {
        return new Member(name, CONSTRUCTOR, "(" + String.join("", components.values()) + ")V");
    }

    private static final class Collector extends ClassVisitor {
        private final Map<String, String> components = new LinkedHashMap<>();
        private final List<Body> methods = new ArrayList<>();
        private final List<String> nested = new ArrayList<>();

        Collector() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitNestMember(String member) {
            nested.add(member);
        }

        @Override
        public RecordComponentVisitor visitRecordComponent(String name, String descriptor, String signature) {
            components.put(name, descriptor);
            return null;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String method, String descriptor, String signature, String[] exceptions) {
            Set<Member> uses = new HashSet<>();
            methods.add(new Body(method, descriptor, (access & Opcodes.ACC_STATIC) != 0, uses));
            return new MethodVisitor(Opcodes.ASM9) {
                @Override
                public void visitFieldInsn(int opcode, String owner, String name, String type) {
                    uses.add(new Member(owner, name, type));
                }

                @Override
                public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
                    uses.add(new Member(owner, name, type));
                }

                @Override
                public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... arguments) {
                    for (Object argument : arguments) {
                        if (argument instanceof Handle target) {
                            uses.add(new Member(target.getOwner(), target.getName(), target.getDesc()));
                        }
                    }
                }
            };
        }
    }
}
