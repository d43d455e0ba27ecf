/** Charts of a model's predictions. They ask the surface only for values and intervals, so they suit every method. */
package org.camber.charts.internal.model;
