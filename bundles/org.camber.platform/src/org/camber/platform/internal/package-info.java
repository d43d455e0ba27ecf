/** The bundle's activator. */
package org.camber.platform.internal;
