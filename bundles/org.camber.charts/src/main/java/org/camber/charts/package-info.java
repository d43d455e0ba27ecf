/**
 * Charts of models and tables, and the report. A chart draws itself with Java2D, so the workbench, the command line and
 * the report all show the same one.
 */
package org.camber.charts;
