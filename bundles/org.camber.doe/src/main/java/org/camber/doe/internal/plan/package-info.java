/** What is done alike for every kind of design: centre points, replicates, blocks, run order, and judging the result. */
package org.camber.doe.internal.plan;
