package org.cliquebench.solver;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.util.MessageFormatter;

/** The solver registry. Solvers are listed in META-INF/services, so that this package depends on none of them. */
public final class SolverRegistry {
    private static final Pattern NAME_PATTERN = Pattern.compile("\\w[\\w.+-]*");
    private static final Map<String, Solver<?>> BY_NAME = new LinkedHashMap<>();
    private static final Map<String, Path> PLUGIN_BY_NAME = new HashMap<>();
    private static final Map<String, Solver<?>> INNER_BY_NAME = new HashMap<>();
    private static final Set<Path> PLUGINS = new LinkedHashSet<>();

    private static final ServiceLoader<SolverPrefix> PREFIXES =
            ServiceLoader.load(SolverPrefix.class, Solver.class.getClassLoader());

    private SolverRegistry() {}

    public static synchronized List<Solver<?>> listSolvers() {
        return List.copyOf(getSolversByName().values());
    }

    public static synchronized Optional<Solver<?>> findSolver(String name) {
        Solver<?> unprefixed = getSolversByName().get(name);
        if (unprefixed != null) {
            return Optional.of(unprefixed);
        }
        for (SolverPrefix prefix : PREFIXES) {
            Solver<?> inner = name.startsWith(prefix.getText())
                    ? getSolversByName().get(name.substring(prefix.getText().length()))
                    : null;
            if (inner != null) {
                INNER_BY_NAME.put(name, inner);
                return Optional.of(prefix.wrapSolver(inner));
            }
        }
        return Optional.empty();
    }

    /** Returns the wrapped solver if {@code solver} has a prefix, and otherwise {@code solver}. */
    public static synchronized Solver<?> unwrapSolver(Solver<?> solver) {
        return INNER_BY_NAME.getOrDefault(solver.name(), solver);
    }

    public static synchronized Solver<?> getSolver(String name) {
        return findSolver(name)
                .orElseThrow(() -> MessageFormatter.createUnknownNameException(
                        "solver", name, getSolversByName().keySet()));
    }

    /** Returns the jars of the loaded plugins. */
    public static synchronized List<Path> listPlugins() {
        return List.copyOf(PLUGINS);
    }

    /** Returns the jar of {@code solver}, if it is a plugin. */
    public static synchronized Optional<Path> findPluginJar(Solver<?> solver) {
        return Optional.ofNullable(PLUGIN_BY_NAME.get(unwrapSolver(solver).name()));
    }

    public static boolean isBuiltIn(Solver<?> solver) {
        return unwrapSolver(solver).getClass().getName().startsWith(SolverRegistry.class.getPackageName() + ".");
    }

    /** Registers the solvers that {@code jar} lists as services. Its code runs with the user's privileges. */
    public static synchronized void loadPlugin(Path jar) {
        Path absolute = jar.toAbsolutePath().normalize();
        if (PLUGINS.contains(absolute)) {
            return;
        }
        if (!Files.exists(jar)) {
            throw new InputException("cannot read " + jar + ": no such file");
        }
        int previousCount = getSolversByName().size();
        try {
            loadSolvers(new URLClassLoader(new URL[] {absolute.toUri().toURL()}, Solver.class.getClassLoader()));
        } catch (MalformedURLException e) {
            throw InputException.cannot("read", jar, e);
        } catch (InputException e) {
            throw e.at(jar.toString());
        }
        if (getSolversByName().size() == previousCount) {
            throw new InputException(jar + " has no new solver; it must be a jar that lists one in META-INF/services/"
                    + Solver.class.getName());
        }
        PLUGINS.add(absolute);
        getSolversByName().keySet().stream().skip(previousCount).forEach(name -> PLUGIN_BY_NAME.put(name, absolute));
    }

    private static Map<String, Solver<?>> getSolversByName() {
        if (BY_NAME.isEmpty()) {
            loadSolvers(Solver.class.getClassLoader());
        }
        return BY_NAME;
    }

    private static void loadSolvers(ClassLoader loader) {
        try {
            for (Solver<?> solver : ServiceLoader.load(Solver.class, loader)) {
                Solver<?> existing = BY_NAME.putIfAbsent(solver.name(), solver);
                if (existing != null && !existing.getClass().equals(solver.getClass())) {
                    throw new InputException("two solvers are called " + solver.name());
                }
                if (!NAME_PATTERN.matcher(solver.name()).matches()) {
                    throw new InputException(
                            "the solver's name " + MessageFormatter.quoteInput(solver.name()) + " must be one word");
                }
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException("a solver cannot be loaded: " + e.getMessage(), e);
        }
    }
}
