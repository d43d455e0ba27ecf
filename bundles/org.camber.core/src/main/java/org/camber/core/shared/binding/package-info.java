/** Binds the names and levels in rules to a table's columns, which turns rules into a model's requirements. */
package org.camber.core.shared.binding;
