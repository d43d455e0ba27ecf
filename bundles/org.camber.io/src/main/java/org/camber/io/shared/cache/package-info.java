/** A folder in which analyses are kept from one start of Camber to the next. */
package org.camber.io.shared.cache;
