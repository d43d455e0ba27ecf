/** Reads and writes names, numbers, lists and limits as users see them. */
package org.camber.core.shared.text;
