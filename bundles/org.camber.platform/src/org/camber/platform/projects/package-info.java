/** Camber's projects as Eclipse projects: their nature, their builder, their problems and their fits. No SWT. */
package org.camber.platform.projects;
