/** Goals as text, and the desirability functions that they define. */
package org.camber.doe.internal.goals;
