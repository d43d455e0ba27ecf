/** The HTML report of a project: a summary, each model with its rules, quality and charts, and the data. */
package org.camber.report.internal;
