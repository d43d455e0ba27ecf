/** The goals editor: the best settings, the process window, and the next runs. */
package org.camber.ui.models.internal.goals;
