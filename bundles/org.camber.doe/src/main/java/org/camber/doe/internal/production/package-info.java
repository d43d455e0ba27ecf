/** How inputs wander in production, and how the responses spread as a result. */
package org.camber.doe.internal.production;
