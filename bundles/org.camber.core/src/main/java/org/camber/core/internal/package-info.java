/** Small things that Camber's own bundles share. Nothing here is promised to other programs. */
package org.camber.core.internal;
