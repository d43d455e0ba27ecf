/**
 * What a model's runs cannot tell apart, as far as it matters, and the other models that therefore fit as well. It needs
 * only the runs, their blocks and the surface's predictions, so it holds for every method.
 */
package org.camber.effects.ambiguity;
