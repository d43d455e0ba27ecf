/** Reads and prints the rule language, and tells an editor what each word is. */
package org.camber.core.shared.syntax;
