/** The command line: a thin front that parses arguments, calls the library and prints what it returns. */
package org.camber.cli;
