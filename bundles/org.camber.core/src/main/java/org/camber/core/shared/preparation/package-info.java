/** Turns a table and a recipe into a task: picks the rows and columns, binds the rules, and says what was left out. */
package org.camber.core.shared.preparation;
