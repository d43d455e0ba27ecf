/** What the reference methods share: the search for a violation, and the warning about rules not enforced. */
package org.camber.reference.internal;
