/** Runs independent work on all cores. */
package org.camber.core.shared.concurrent;
