/** The Pareto chart and the half-normal plot of an analysis of effects. */
package org.camber.charts.internal.effects;
