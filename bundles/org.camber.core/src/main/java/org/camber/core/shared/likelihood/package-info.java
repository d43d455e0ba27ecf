/** How likely a run is for a given mean: the scales, the kinds of noise, and the tails that censored runs need. */
package org.camber.core.shared.likelihood;
