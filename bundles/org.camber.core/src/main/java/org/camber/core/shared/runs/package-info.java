/** Calculations on runs that several bundles need: replicates, folds and prediction errors. */
package org.camber.core.shared.runs;
