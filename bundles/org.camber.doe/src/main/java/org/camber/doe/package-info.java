/**
 * Closes the loop around a model. A {@code Designer} plans the first runs; a {@code Study} of models and goals finds
 * the best settings, a process window, and the next runs.
 */
package org.camber.doe;
