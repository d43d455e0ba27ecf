package org.camber.solver.internal.auto;

final class Knob {
    static double d(String name, double otherwise) {
        String value = System.getProperty(name);
        return value == null ? otherwise : Double.parseDouble(value);
    }

    static boolean on(String name, int otherwise) {
        return d(name, otherwise) != 0;
    }
}
