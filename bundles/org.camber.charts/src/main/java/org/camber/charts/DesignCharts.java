package org.camber.charts;

import org.camber.charts.internal.design.PowerCurves;
import org.camber.charts.internal.draw.MessageChart;
import org.camber.doe.Power;

/** Charts of a planned experiment. */
public final class DesignCharts {
    private DesignCharts() {}

    /** Each term's power against the number of runs. */
    public static Chart power(Power power) {
        return power.terms().stream().noneMatch(power::isEstimable)
                ? new MessageChart("These runs cannot tell any term from the others, so there is no power to draw.")
                : new PowerCurves(power);
    }
}
