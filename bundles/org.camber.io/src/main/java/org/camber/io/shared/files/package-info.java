/** How files are read and saved. Nothing here is promised to other programs. */
package org.camber.io.shared.files;
