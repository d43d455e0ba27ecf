/** Makes one row of each run where a file has its runs in columns, or several of them side by side. */
package org.camber.io.internal.table.reshape;
