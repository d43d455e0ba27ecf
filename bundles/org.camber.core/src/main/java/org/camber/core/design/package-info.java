/** What a kind of experimental design is asked, and what it answers. A plug-in implements {@code DesignKind}. */
package org.camber.core.design;
