package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.SolutionFileValidator;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.SolutionFile;
import org.cliquebench.problem.Verifier;
import org.cliquebench.problem.VertexFinder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Check a solution. The problem and the weights are those that it names, unless options say otherwise.")
final class VerifyCommand extends Subcommand {
    @Mixin
    private GraphOptions graphOptions = new GraphOptions();

    @Parameters(
            index = "1",
            paramLabel = "SOLUTION",
            description =
                    "A file with the output of solve, a line of cliques, a stored run, a list of vertices, or a 0 or 1 for each vertex.")
    private Path file;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Override
    public Integer call() {
        GraphInstance instance = graphOptions.loadInstance(this);
        VertexFinder finder =
                new VertexFinder(instance.names(), instance.graph().vertexCount());
        SolutionFile solution =
                SolutionFile.readSolution(file, instance.readOptions().encoding(), finder, this);
        ProblemTask task = graphOptions.createTask(
                instance, problemOptions.overrideFormulation(SolutionFileValidator.readFormulation(solution)), this);
        Problem problem = task.getProblem();
        List<Integer> vertices = solution.vertices();
        Optional<String> violation = SolutionFileValidator.findViolation(solution, file, task);
        if (violation.isPresent()) {
            getOut().println("invalid " + problem.kind() + ": " + violation.get());
            return Main.EXIT_CHECK_FAILED;
        }
        getOut().println("valid " + problem.kind() + " of size " + vertices.size() + " and value "
                + Verifier.computeValue(problem, vertices).toPlainString());
        return Main.EXIT_SUCCESS;
    }
}
