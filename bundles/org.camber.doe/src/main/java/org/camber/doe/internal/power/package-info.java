/** The chance that a design's tests find a change of a given size, and the runs that it takes. */
package org.camber.doe.internal.power;
