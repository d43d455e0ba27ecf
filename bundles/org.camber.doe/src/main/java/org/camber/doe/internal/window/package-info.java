/** Finds and proves a process window. */
package org.camber.doe.internal.window;
