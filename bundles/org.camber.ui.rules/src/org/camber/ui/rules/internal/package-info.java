/** The rule editor: a form and a text, on one file. */
package org.camber.ui.rules.internal;
