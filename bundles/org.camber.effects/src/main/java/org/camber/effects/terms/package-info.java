/** The terms of a linear model: the language in which users choose them, and their columns on some runs. */
package org.camber.effects.terms;
