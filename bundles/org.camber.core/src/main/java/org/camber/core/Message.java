package org.camber.core;

/**
 * Something to tell the user. Camber's own messages carry their remedies as data, which its command line words as flags
 * and its workbench as fields. So pass on the message itself where you can, rather than its text.
 */
public interface Message {
    /** What is the matter and what to do, in words that name no flag or field. */
    String text();
}
