/** The settings that a study may choose from: shared inputs, their ranges and steps, and the region that they leave. */
package org.camber.doe.internal.space;
