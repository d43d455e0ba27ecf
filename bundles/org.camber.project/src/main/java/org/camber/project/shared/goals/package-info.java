/** Goals as a project keeps them. */
package org.camber.project.shared.goals;
