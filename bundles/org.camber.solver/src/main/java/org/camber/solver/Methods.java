package org.camber.solver;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.fit.Method;
import org.camber.solver.internal.auto.AutoMethod;
import org.camber.solver.internal.auto.ConstrainedProcessMethod;
import org.camber.solver.internal.formula.ShortFormulaMethod;
import org.camber.solver.internal.siamor.SiamorMethod;

/** The methods whose models obey their rules by construction. */
public final class Methods {
    private Methods() {}

    /** Every method of this bundle, the default first. */
    public static List<Method> all() {
        return Stream.of(new AutoMethod(), new SiamorMethod(), new ConstrainedProcessMethod())
                .<Method>map(ShortFormulaMethod::new)
                .toList();
    }
}
