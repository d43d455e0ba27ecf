/** Methods that make another method's model monotone on a grid: projection and rearrangement. */
package org.camber.reference.internal.grid;
