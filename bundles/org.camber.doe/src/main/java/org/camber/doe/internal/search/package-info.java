/** Searches the domain of some models: for the best settings, for a process window, and for the next runs. */
package org.camber.doe.internal.search;
