/** The wizard that plans an experiment. */
package org.camber.ui.data.internal.design;
