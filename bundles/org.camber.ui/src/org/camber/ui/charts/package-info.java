/** Shows the charts of {@code org.camber.charts} in SWT, and links their runs to the table editor. */
package org.camber.ui.charts;
