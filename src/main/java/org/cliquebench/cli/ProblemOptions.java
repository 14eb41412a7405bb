package org.cliquebench.cli;

import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.problem.ProblemKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that select the problem. */
final class ProblemOptions {
    @Option(
            names = "--problem",
            paramLabel = "PROBLEM",
            description = "clique (the default), independent-set, vertex-cover, k-plex or co-k-plex.")
    private @Nullable String problem;

    @Option(
            names = "--k",
            paramLabel = "K",
            description = "For k-plex and co-k-plex. Default: " + ProblemFormulation.DEFAULT_K + ".")
    private @Nullable String k;

    /** Returns {@code defaults}, overridden by {@code --problem} and {@code --k}. */
    ProblemFormulation overrideFormulation(ProblemFormulation defaults) {
        ProblemKind kind = problem == null ? defaults.kind() : ProblemKind.parse(problem);
        int defaultK = !kind.hasK() ? 1 : defaults.kind().hasK() ? defaults.k() : ProblemFormulation.DEFAULT_K;
        return new ProblemFormulation(
                kind, k == null ? defaultK : ProblemFormulation.parseK(k), defaults.weights(), defaults.complement());
    }
}
