/** The grid that shows and edits a sheet. */
package org.camber.ui.data.internal.grid;
