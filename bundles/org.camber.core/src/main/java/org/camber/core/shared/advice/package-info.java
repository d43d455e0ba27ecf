/** What helps an expert to state her knowledge: quick drafts under rules, slices to doubt, the runs' own hints, and what rules have bought. */
package org.camber.core.shared.advice;
