/** Global and local optimisation over a search space. */
package org.camber.doe.internal.search;
