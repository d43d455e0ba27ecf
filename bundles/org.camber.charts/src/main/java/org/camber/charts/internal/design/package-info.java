/** Charts of a planned experiment, before any response is measured. */
package org.camber.charts.internal.design;
