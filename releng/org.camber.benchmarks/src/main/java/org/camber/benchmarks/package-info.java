/** JMH benchmarks for the figures in docs/performance.md. Each fork starts cold, so its first iteration is too. */
package org.camber.benchmarks;
