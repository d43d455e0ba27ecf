/** Goals as a project keeps them. */
package org.camber.doe.internal.files;
