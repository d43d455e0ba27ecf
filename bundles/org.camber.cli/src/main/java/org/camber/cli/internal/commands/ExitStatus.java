package org.camber.cli.internal.commands;

/** What a command tells the shell. */
public final class ExitStatus {
    public static final int OK = 0;
    public static final int NOT_PROVED = 1;
    public static final int BAD_INPUT = 2;
    public static final int INTERNAL_FAULT = 3;

    private ExitStatus() {}
}
