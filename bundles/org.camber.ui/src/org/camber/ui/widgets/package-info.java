/** The colours, icons and widgets that all of Camber's pages are made of. */
package org.camber.ui.widgets;
