/**
 * JMH benchmarks for the figures in docs/performance.md, and plain programs for the accuracy that the manual states. Each JMH
 * fork starts cold, so its first iteration is too.
 */
package org.camber.benchmarks;
