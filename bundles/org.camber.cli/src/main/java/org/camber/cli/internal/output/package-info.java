/** Results as text and as JSON, the progress bar, and the checks on files that a command writes. */
package org.camber.cli.internal.output;
