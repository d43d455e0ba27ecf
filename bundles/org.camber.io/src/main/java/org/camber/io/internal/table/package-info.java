/** Opens a table file, and hands it to the parser for its format. */
package org.camber.io.internal.table;
