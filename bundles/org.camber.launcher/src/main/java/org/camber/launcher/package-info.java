/** Starts an installed Camber: the workbench, the command line, or the installer of plug-ins. It needs only a JDK. */
package org.camber.launcher;
