/** The command line as an Eclipse application, which is how it runs where plug-ins are installed. */
package org.camber.cli.application;
