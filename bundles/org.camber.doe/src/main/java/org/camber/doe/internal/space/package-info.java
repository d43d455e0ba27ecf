/** The settings that a study may choose from: shared inputs, their ranges and steps, and limits on their sums. */
package org.camber.doe.internal.space;
