/** A fitted model and its parts: inputs, runs, rules compiled to constraints, the surface, and verdicts. */
package org.camber.core.model;
