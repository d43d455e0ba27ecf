/** Sequential design: chooses the next runs. */
package org.camber.doe.internal.sequential;
