package org.cliquebench.solver;

/** The metadata of a built-in solver. */
public abstract class BuiltInSolver<P extends Record> implements Solver<P> {
    private final String name;
    private final String summary;
    private final Class<P> parameterType;

    protected BuiltInSolver(String name, String summary, Class<P> parameterType) {
        this.name = name;
        this.summary = summary;
        this.parameterType = parameterType;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final Class<P> parameterType() {
        return parameterType;
    }
}
