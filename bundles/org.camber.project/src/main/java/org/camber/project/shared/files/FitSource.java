package org.camber.project.shared.files;

import org.camber.core.model.Recipe;

/**
 * All that a fit takes from a project's files. Two are equal if nothing of it has changed in between.
 *
 * @param stamp that of the table
 */
public record FitSource(Recipe recipe, FileStamp stamp) {}
