/** The workbench application and its window. */
package org.camber.ui.internal;
