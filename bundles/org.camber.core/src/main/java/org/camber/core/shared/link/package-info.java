/** Polynomials with a link to their response, for the bundles that work on a surface without knowing its method. */
package org.camber.core.shared.link;
