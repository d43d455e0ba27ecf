/** The rule language: one statement of expert knowledge a line, read, printed and changed with its comments intact. */
package org.camber.core.rules;
