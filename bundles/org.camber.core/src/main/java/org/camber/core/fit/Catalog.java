package org.camber.core.fit;

import java.util.List;
import org.camber.core.InputException;
import org.camber.core.internal.Spelling;
import org.camber.core.internal.Words;

/** What Camber can do in this installation. The workbench and the command line are handed the same one. */
public final class Catalog {
    private final List<Method> methods;

    private Catalog(List<Method> methods) {
        this.methods = List.copyOf(methods);
        if (ids().stream().distinct().count() < methods.size()) {
            throw new IllegalArgumentException("Two methods have the same id: " + ids());
        }
    }

    public static Catalog of(List<Method> methods) {
        return new Catalog(methods);
    }

    public List<Method> methods() {
        return methods;
    }

    /**
     * The method with this id.
     *
     * @throws InputException if there is none
     */
    public Method method(String id) {
        return methods.stream()
                .filter(method -> method.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no method '" + id + "'."
                        + Spelling.suggestion(id, ids()) + " The methods here are " + Words.list(ids()) + "."));
    }

    private List<String> ids() {
        return methods.stream().map(Method::id).toList();
    }
}
