/** Notices where settings lie within all ranges, and yet outside the runs. */
package org.camber.doe.internal.extrapolation;
