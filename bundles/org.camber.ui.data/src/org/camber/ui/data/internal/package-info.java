/** The table editor, the column summary and the wizards that bring tables into a project. */
package org.camber.ui.data.internal;
