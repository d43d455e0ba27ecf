/** Table formats, CSV output and typed or pasted cells, as a project's sheets need them. */
package org.camber.io.shared.table;
