package org.camber.core.model;

import java.util.Optional;

/**
 * What a model was fitted to, and how closely it follows that.
 *
 * @param digest SHA-256 of the runs' values, by which a changed table is noticed
 * @param runs the runs themselves, unless there are very many
 */
public record Training(int rows, double rmse, double r2, String digest, Optional<Runs> runs) {}
