/** The catalogue of everything that Camber brings along. The rest of this bundle serves the command line and the workbench. */
package org.camber.project;
