/** What all of Camber's editors share: loading, undoing, saving, and losing nothing. */
package org.camber.ui.editing;
