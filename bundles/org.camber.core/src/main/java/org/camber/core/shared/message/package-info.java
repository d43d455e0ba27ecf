/** Messages whose remedies are data, so that the command line can word them as its flags and the workbench as its fields. */
package org.camber.core.shared.message;
