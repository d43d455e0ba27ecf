/** Views of the table that is being edited: one column's summary, and charts. */
package org.camber.ui.data.internal.views;
