/** Guesses which columns of a table are inputs, and which only keep the books. */
package org.camber.core.shared.roles;
