/** The model editor: a recipe beside its result. */
package org.camber.ui.models.internal;
