package org.camber.platform.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.design.DesignKind;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Method;
import org.camber.core.model.Exporter;
import org.camber.core.table.TableFormat;
import org.camber.project.Camber;
import org.camber.project.shared.files.UserCache;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Camber's own catalogue, with all that plug-ins declare. A contribution that is at fault is left out, and named. */
public final class PlugIns {
    private static final String POINTS = "org.camber.platform";
    private static PlugIns installed;

    /** Something that a plug-in adds. */
    public record Contribution(String plugIn, String kind, String id) {}

    private final List<Contribution> contributions = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final List<Class<?>> methodClasses = new ArrayList<>();
    private final Catalog catalog;

    private PlugIns() {
        Catalog own = Camber.catalog();
        List<Method> methods = read(
                "methods",
                Method.class,
                own.methods(),
                Method::id,
                method -> List.of(
                        method.label(),
                        method.description(),
                        method.whenToUse(),
                        method.options(),
                        method.solverOptions()));
        catalog = UserCache.addTo(Camber.catalog(methods), methodClasses)
                .withDesigns(read(
                        "designs",
                        DesignKind.class,
                        own.designs(),
                        DesignKind::id,
                        kind -> List.of(kind.label(), kind.description(), kind.options())))
                .withFormats(read(
                        "tableFormats",
                        TableFormat.class,
                        own.formats(),
                        TableFormat::id,
                        format -> List.of(format.label(), format.endings())))
                .withExporters(read(
                        "exporters",
                        Exporter.class,
                        own.exporters(),
                        Exporter::id,
                        exporter -> List.of(exporter.label(), exporter.ending())));
        findUnresolved();
    }

    /** As they were when first asked for. */
    public static synchronized PlugIns installed() {
        if (installed == null) {
            installed = readAnew();
        }
        return installed;
    }

    /** As the registry has them now. */
    public static PlugIns readAnew() {
        return new PlugIns();
    }

    public Catalog catalog() {
        return catalog;
    }

    /** A sentence for each plug-in or contribution that could not be loaded. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    public List<Contribution> contributions() {
        return List.copyOf(contributions);
    }

    /** The description is asked for here, so that no list of choices can fail later. */
    private <T> List<T> read(
            String point, Class<T> type, List<T> own, Function<T, String> id, Function<T, List<Object>> description) {
        List<T> found = new ArrayList<>();
        List<IConfigurationElement> elements = Stream.of(
                        Platform.getExtensionRegistry().getConfigurationElementsFor(POINTS, point))
                .sorted(Comparator.comparing(element -> element.getContributor().getName()))
                .toList();
        for (IConfigurationElement element : elements) {
            String plugIn = element.getContributor().getName();
            try {
                T created = create(element, type);
                T made = PlugInProxy.around(type, created, plugIn);
                String name = id.apply(made);
                Objects.requireNonNull(description.apply(made));
                if (Stream.concat(own.stream(), found.stream()).map(id).anyMatch(name::equalsIgnoreCase)) {
                    throw new InputException("The plug-in " + plugIn + " adds the " + element.getName() + " '" + name
                            + "', but there is one of that id.");
                }
                found.add(made);
                if (type == Method.class) {
                    methodClasses.add(created.getClass());
                }
                contributions.add(new Contribution(plugIn, element.getName(), name));
            } catch (InputException e) {
                faults.add(e.getMessage() + " Its " + element.getName() + " is left out.");
            }
        }
        return found;
    }

    private static <T> T create(IConfigurationElement element, Class<T> type) {
        try {
            return type.cast(element.createExecutableExtension("class"));
        } catch (CoreException | ClassCastException | LinkageError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new InputException(
                    "The plug-in " + element.getContributor().getName() + " failed to start: " + cause + ".", e);
        }
    }

    /** The registry is silent about a bundle whose requirements are not met. */
    private void findUnresolved() {
        for (Bundle bundle :
                FrameworkUtil.getBundle(PlugIns.class).getBundleContext().getBundles()) {
            if (bundle.getState() == Bundle.INSTALLED && bundle.getLocation().contains("dropins")) {
                faults.add("The plug-in " + bundle.getSymbolicName() + " " + bundle.getVersion()
                        + " is left out: it needs a bundle or a Java that is not here, or is installed twice.");
            }
        }
    }
}
