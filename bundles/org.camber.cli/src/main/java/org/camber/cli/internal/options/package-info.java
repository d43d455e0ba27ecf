/** Groups of options that several commands share. */
package org.camber.cli.internal.options;
