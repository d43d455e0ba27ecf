/** The geometry of the settings at which runs can be made: a box, cut by limits, a mixture's sum and forbidden combinations. */
package org.camber.core.shared.region;
