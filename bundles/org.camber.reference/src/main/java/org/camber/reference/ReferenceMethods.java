package org.camber.reference;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.fit.Method;
import org.camber.reference.internal.grid.MonotoneProjection;
import org.camber.reference.internal.grid.Rearrangement;
import org.camber.reference.internal.process.GaussianProcess;
import org.camber.reference.internal.regression.OrdinaryLeastSquares;
import org.camber.reference.internal.regression.RidgeRegression;

/** The methods that von Kurnatowski et al., arXiv:2010.15955, compare theirs with. */
public final class ReferenceMethods {
    private ReferenceMethods() {}

    /**
     * The given methods, followed by this bundle's. A projection or rearrangement can start from any of the others, and
     * by default starts from the first.
     */
    public static List<Method> addedTo(List<Method> others) {
        List<Method> methods = new ArrayList<>(others);
        methods.addAll(List.of(new OrdinaryLeastSquares(), new RidgeRegression(), new GaussianProcess()));
        List<Method> references = List.copyOf(methods);
        methods.addAll(List.of(new MonotoneProjection(references), new Rearrangement(references)));
        return List.copyOf(methods);
    }
}
