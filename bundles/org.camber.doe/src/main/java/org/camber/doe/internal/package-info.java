/** What designs and searches share: the values that an input can take, and evenly spread points. */
package org.camber.doe.internal;
