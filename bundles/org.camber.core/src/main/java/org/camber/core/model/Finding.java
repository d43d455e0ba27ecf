package org.camber.core.model;

/** A rule with its verdict. */
public record Finding(Requirement requirement, Verdict verdict) {}
