/** What every part of Camber shares: faults in the user's input, and progress with cancellation. */
package org.camber.core;
