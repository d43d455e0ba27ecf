/** The Effects view: which inputs matter, and the choice of a model's terms. */
package org.camber.ui.models.internal.effects;
