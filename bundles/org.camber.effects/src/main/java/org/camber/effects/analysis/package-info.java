/**
 * Which inputs matter: the classical analysis of a designed experiment, with its sentences and tables. It starts at
 * {@link org.camber.effects.analysis.EffectsAnalysis}.
 */
package org.camber.effects.analysis;
