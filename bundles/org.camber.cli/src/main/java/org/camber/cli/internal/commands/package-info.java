/** One class for each command. A command parses its arguments, calls the library and prints the result. */
package org.camber.cli.internal.commands;
