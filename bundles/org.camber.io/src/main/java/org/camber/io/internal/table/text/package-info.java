/** Parses text files: encoding, delimiters and quotes. */
package org.camber.io.internal.table.text;
