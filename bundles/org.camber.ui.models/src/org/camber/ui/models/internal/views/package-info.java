/** The views that show the selected models: charts, diagnostics and the comparison of methods. */
package org.camber.ui.models.internal.views;
