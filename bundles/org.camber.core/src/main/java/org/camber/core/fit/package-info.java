/** Fitting a recipe to a table by a method from the catalogue, and everything that is then asked of the model: verdicts, predictions, diagnostics. */
package org.camber.core.fit;
