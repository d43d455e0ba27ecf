/** The methods to compare with, which know no rules or impose them only after the fit. */
package org.camber.reference;
