/** A model as JSON, in format version 1. */
package org.camber.io.internal.model;
