/** Charts of how well a model follows its runs, and of how it came about. */
package org.camber.charts.internal.quality;
