package org.camber.core.shared.preparation;

import java.util.Optional;
import org.camber.core.fit.Task;
import org.camber.core.model.Provenance;

/** A task, with what its model is to remember of the table and the rules. */
public record PreparedTask(Task task, Provenance provenance, Optional<BlockConfounding> confounding) {}
