package org.camber.solver.internal.formula;

/**
 * A formula's form and terms, as judged without rules.
 *
 * @param score the logarithm of its leave-one-out error in the response's unit, plus the price of its length
 * @param squares the sum of those errors' squares, in the likelihood's units
 */
record FormulaCandidate(ResponseForm form, FormulaTerms terms, double score, double squares) {}
