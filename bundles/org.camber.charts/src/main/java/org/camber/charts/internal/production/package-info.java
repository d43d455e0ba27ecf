/** Charts of simulated production. */
package org.camber.charts.internal.production;
