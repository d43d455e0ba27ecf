package org.camber.platform.plugins;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.camber.core.InputException;
import org.camber.core.fit.Fit;
import org.camber.core.model.Surface;
import org.camber.core.model.Uncertainty;

/**
 * Stands between Camber and a plug-in's objects. Whatever goes wrong in one becomes a message with the plug-in's name, which
 * ends only the work at hand.
 */
final class PlugInProxy implements InvocationHandler {
    /** What the interfaces tell a plug-in to throw. */
    private static final List<Class<? extends Throwable>> EXPECTED = List.of(
            InputException.class,
            CancellationException.class,
            JsonParseException.class,
            IOException.class,
            OutOfMemoryError.class);

    private final Object target;
    private final String plugIn;

    private PlugInProxy(Object target, String plugIn) {
        this.target = target;
        this.plugIn = plugIn;
    }

    static <T> T around(Class<T> type, T target, String plugIn) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new PlugInProxy(target, plugIn)));
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.getName().equals("equals") && method.getDeclaringClass() == Object.class) {
            return proxy == arguments[0];
        }
        Object result;
        try {
            result = method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            Throwable cause = e.getCause();
            throw EXPECTED.stream().anyMatch(type -> type.isInstance(cause))
                    ? cause
                    : new InputException(failure(method, cause.toString()), cause);
        }
        if (result == null && method.getReturnType() != void.class) {
            throw new InputException(failure(method, "it returned nothing"));
        }
        return checked(method, arguments, result);
    }

    /** What a plug-in returns is guarded too. */
    private Object checked(Method method, Object[] arguments, Object result) {
        if (result instanceof Fit fit) {
            return fit.withSurface(around(Surface.class, fit.surface(), plugIn));
        }
        if (method.getName().equals("check") && ((List<?>) result).size() != ((List<?>) arguments[0]).size()) {
            throw new InputException(failure(method, "it did not return one verdict for each constraint"));
        }
        if (result instanceof Surface surface) {
            return around(Surface.class, surface, plugIn);
        }
        return result instanceof Optional<?> optional && optional.orElse(null) instanceof Uncertainty uncertainty
                ? Optional.of(around(Uncertainty.class, uncertainty, plugIn))
                : result;
    }

    private String failure(Method method, String cause) {
        return "The plug-in " + plugIn + " failed in " + method.getName() + ": " + cause
                + ". Tell its maker, or remove it.";
    }
}
