/** A table while it is being edited. Every edit gives a new value, so that undoing one is going back to the old. */
package org.camber.project.shared.sheet;
