/** The wizards that import a table or make an empty one. */
package org.camber.ui.data.internal.wizards;
