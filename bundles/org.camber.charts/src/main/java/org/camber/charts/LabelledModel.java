package org.camber.charts;

import org.camber.core.model.Model;

/** A model with the name by which a legend calls it. */
public record LabelledModel(String label, Model model) {}
