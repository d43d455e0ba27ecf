/** Writes a project's report as one HTML file. */
package org.camber.report;
