/** Where runs fail, as learnt from those that did and those that did not. */
package org.camber.doe.internal.failures;
