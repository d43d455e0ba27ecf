/** The kinds of design that Camber brings along. */
package org.camber.doe.internal.kinds;
