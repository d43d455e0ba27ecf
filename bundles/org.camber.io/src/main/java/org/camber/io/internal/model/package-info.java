/** A model as JSON. */
package org.camber.io.internal.model;
