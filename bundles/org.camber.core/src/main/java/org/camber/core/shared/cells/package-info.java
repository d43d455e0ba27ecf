/** What a cell says when it holds no plain number: a limit, a failed run, or pass or fail. */
package org.camber.core.shared.cells;
