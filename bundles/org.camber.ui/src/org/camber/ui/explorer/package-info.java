/** Project Explorer and Problems, and the commands that make, rename and delete files. */
package org.camber.ui.explorer;
