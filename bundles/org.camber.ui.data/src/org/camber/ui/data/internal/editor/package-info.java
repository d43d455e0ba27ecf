/** The table editor and its commands. */
package org.camber.ui.data.internal.editor;
