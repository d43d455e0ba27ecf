/** How far responses and sums of inputs lie inside their limits, for the searches and for the charts of their results. */
package org.camber.doe.shared;
