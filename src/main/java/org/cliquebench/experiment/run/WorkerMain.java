package org.cliquebench.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.run.RunResult.Cause;
import org.cliquebench.experiment.run.RunResult.Failure;
import org.cliquebench.experiment.run.WorkerProtocol.InlineTask;
import org.cliquebench.experiment.run.WorkerProtocol.Reply;
import org.cliquebench.experiment.run.WorkerProtocol.Request;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.io.Json;
import org.cliquebench.process.ThreadClock;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.Diagnostics;
import org.jspecify.annotations.Nullable;

/** The server side of {@link WorkerProtocol}. It runs in the JVM that a {@link WorkerProcess} starts. */
public final class WorkerMain {
    private static final int MAX_GENERATED_TASKS = 40;

    private final DataInputStream in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
    private final PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    private final List<ProblemTask> inlineTasks = new ArrayList<>();
    private final Map<TaskKey, ProblemTask> generatedTasks = new ConcurrentHashMap<>();

    private record Message(int id, Request request, Optional<ProblemTask> inlineTask) {}

    private WorkerMain() {}

    /** Serves requests until standard input ends. {@code arguments} are those after {@link WorkerProtocol#COMMAND}. */
    public static void serveRequests(List<String> arguments) {
        if (arguments.getFirst().equals(WorkerProtocol.VERSION_ARGUMENT)) {
            System.out.println(WorkerProtocol.VERSION_LINE);
            return;
        }
        int threadCount = Integer.parseInt(arguments.getFirst());
        if (threadCount == 1) {
            ThreadRun.markJvmExclusive();
        }
        // This thread only supervises the worker threads, so its CPU time is not the solver's.
        Thread.currentThread().setName(ThreadClock.TIMER_THREAD_NAME);
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        arguments.stream().skip(1).map(Path::of).forEach(SolverRegistry::loadPlugin);
        WorkerMain worker = new WorkerMain();
        try (RunService service = new RunService(threadCount)) {
            service.runJobs(Integer.MAX_VALUE, _ -> worker.createJob(worker.readMessage()));
        }
    }

    /** Generates the graph that {@code key} names. */
    public static ProblemTask generateTask(TaskKey key) {
        return ProblemTask.of(
                new InstanceLibrary(List.of(), Diagnostics.NONE).loadInstance(key.instance(), Path.of("")),
                new ProblemFormulation(key.problem(), key.k(), WeightScheme.parse(key.weights()), false));
    }

    private synchronized Message readMessage() {
        try {
            int id = in.readInt();
            Request request = Json.MAPPER.readValue(in.readUTF(), Request.class);
            InlineTask inline = request.inlineTask();
            if (inline == null) {
                return new Message(id, request, Optional.empty());
            }
            if (inline.clearList()) {
                inlineTasks.clear();
            }
            if (inline.index() == inlineTasks.size()) {
                inlineTasks.add(WorkerProtocol.readTask(in));
            }
            return new Message(id, request, Optional.of(inlineTasks.get(inline.index())));
        } catch (IOException endOfInput) {
            Runtime.getRuntime().halt(0);
            throw new UncheckedIOException(endOfInput);
        }
    }

    /**
     * Returns the job for {@code message}. If the run cannot start, sends a failure reply immediately and returns
     * empty.
     */
    private Optional<RunService.Job> createJob(Message message) {
        long startNanos = System.nanoTime();
        Request request = message.request();
        try {
            Solver<?> solver = SolverRegistry.getSolver(request.solver());
            JavaSolver algorithm = new JavaSolver(
                    Configuration.of(solver, WorkerProtocol.expandParameters(solver, request.parameters())));
            ProblemTask task = message.inlineTask().orElseGet(() -> loadTask(requireNonNull(request.generatedTask())));
            RunSpec spec = new RunSpec(algorithm, task, request.budget(), request.seed(), request.renumber());
            if (message.inlineTask().isPresent()) {
                return Optional.of(new RunService.Job(spec, result -> sendReply(message, result, null, startNanos)));
            }
            algorithm.checkSupported(task.reduction(), request.budget());
            BigDecimal trivialBound = computeTrivialBound(task);
            return Optional.of(new RunService.Job(
                    spec, result -> sendReply(message, verifyResult(task, result), trivialBound, startNanos)));
        } catch (InputException e) {
            sendReply(message, new Failure(Cause.REFUSED, String.valueOf(e.getMessage()), 0, null), null, startNanos);
        } catch (RuntimeException | AssertionError | LinkageError e) {
            sendReply(message, new Failure(Cause.ERROR, e.toString(), 0, null), null, startNanos);
        }
        return Optional.empty();
    }

    /** Returns the value of a core solution that contains every vertex of {@code task}. */
    public static BigDecimal computeTrivialBound(ProblemTask task) {
        return task.reduction().liftValue(task.getProblem().graph().weights().total());
    }

    private static RunResult verifyResult(ProblemTask task, RunResult result) {
        return result.findOutcome()
                .flatMap(outcome -> task.findViolation(outcome.solution(), outcome.bound()))
                .<RunResult>map(violation -> new Failure(Cause.ERROR, violation, result.seconds(), result.cpuSeconds()))
                .orElse(result);
    }

    private ProblemTask loadTask(TaskKey key) {
        if (generatedTasks.size() > MAX_GENERATED_TASKS) {
            generatedTasks.clear();
        }
        return generatedTasks.computeIfAbsent(key, WorkerMain::generateTask);
    }

    private void sendReply(Message message, RunResult result, @Nullable BigDecimal trivialBound, long startNanos) {
        Reply reply = Reply.of(message.id(), result, trivialBound, (System.nanoTime() - startNanos) / 1e9);
        out.writeBytes((WorkerProtocol.REPLY_PREFIX + Json.toJsonLine(reply) + "\n").getBytes(UTF_8));
    }
}
