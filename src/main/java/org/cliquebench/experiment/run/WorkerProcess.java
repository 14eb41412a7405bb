package org.cliquebench.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskLoader;
import org.cliquebench.experiment.run.RunResult.Cause;
import org.cliquebench.experiment.run.RunResult.Failure;
import org.cliquebench.experiment.run.WorkerProtocol.InlineTask;
import org.cliquebench.experiment.run.WorkerProtocol.Reply;
import org.cliquebench.experiment.run.WorkerProtocol.Request;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.io.Json;
import org.cliquebench.process.ChildProcess;
import org.cliquebench.process.ToolRunner;
import org.jspecify.annotations.Nullable;

/**
 * The client side of {@link WorkerProtocol}: a child JVM with the options of this one. It is killed if a solver ignores
 * its budget.
 */
public final class WorkerProcess implements AutoCloseable {
    private static final Duration VERSION_TIMEOUT = Duration.ofMinutes(5);

    private final int threadCount;
    private final ChildProcess child;
    private final DataOutputStream out;
    private final BufferedReader in;

    /** The indexes in the worker's list of inline tasks. The keys are weak, so that this JVM can free the graphs. */
    private final Map<ProblemTask, Integer> taskIndexes = new WeakHashMap<>();

    private int taskCount;
    private long taskBytes;
    private volatile boolean alive = true;

    public WorkerProcess(String classPath, List<Path> plugins, int threadCount) {
        this.threadCount = threadCount;
        List<String> arguments = new ArrayList<>(List.of(WorkerProtocol.COMMAND, String.valueOf(threadCount)));
        plugins.forEach(plugin -> arguments.add(plugin.toString()));
        try {
            child = ChildProcess.startProcess(ToolRunner.createJvmBuilder(classPath, ToolRunner.MAIN_CLASS, arguments)
                    .redirectError(ProcessBuilder.Redirect.INHERIT));
        } catch (IOException e) {
            throw InputException.cannot("run", Path.of(ToolRunner.getJavaExecutable()), e);
        }
        out = new DataOutputStream(child.getProcess().getOutputStream());
        in = child.getProcess().inputReader(UTF_8);
    }

    /** Returns whether the build at {@code classPath} has {@link WorkerProtocol#VERSION}. */
    public static boolean supportsProtocol(String classPath) {
        List<String> arguments = List.of(WorkerProtocol.COMMAND, WorkerProtocol.VERSION_ARGUMENT);
        return ToolRunner.runUncheckedCommand(
                        ToolRunner.createJvmBuilder(classPath, ToolRunner.MAIN_CLASS, arguments), VERSION_TIMEOUT)
                .output()
                .lines()
                .anyMatch(WorkerProtocol.VERSION_LINE::equals);
    }

    public boolean isAlive() {
        return alive;
    }

    /** Returns the replies in the order of {@code requests}, each of which must have a {@code generatedTask}. */
    public List<Reply> executeRequests(List<Request> requests) {
        return exchangeMessages(requests, null);
    }

    RunResult executeRun(RunSpec spec) {
        boolean isNew = !taskIndexes.containsKey(spec.task());
        long bytes = isNew ? TaskLoader.estimateBytes(spec.task()) : 0;
        boolean clearList = isNew && taskBytes + bytes > TaskLoader.CACHE_CAPACITY_BYTES;
        if (clearList) {
            taskIndexes.clear();
            taskCount = 0;
            taskBytes = 0;
        }
        taskBytes += bytes;
        InlineTask task = new InlineTask(taskIndexes.computeIfAbsent(spec.task(), _ -> taskCount++), clearList);
        Map<String, String> parameters = new HashMap<>();
        spec.algorithm()
                .getKey()
                .parameters()
                .forEach((name, value) -> parameters.put(name, SolverKey.formatValue(value)));
        Request request =
                new Request(spec.getSolverName(), parameters, spec.budget(), spec.seed(), spec.renumber(), null, task);
        return exchangeMessages(List.of(request), isNew ? spec.task() : null)
                .getFirst()
                .toResult();
    }

    @Override
    public void close() {
        alive = false;
        child.close();
    }

    /**
     * Sends {@code requests} and returns their replies. Keeps at most {@code threadCount} requests pending, so that a
     * full pipe cannot block both processes.
     */
    private List<Reply> exchangeMessages(List<Request> requests, @Nullable ProblemTask newTask) {
        long startNanos = System.nanoTime();
        Map<Integer, Reply> replies = new HashMap<>();
        try {
            for (int sentCount = 0; alive && replies.size() < requests.size(); ) {
                for (; sentCount < Math.min(requests.size(), replies.size() + threadCount); sentCount++) {
                    out.writeInt(sentCount);
                    out.writeUTF(Json.toJsonLine(requests.get(sentCount)));
                    if (newTask != null) {
                        WorkerProtocol.writeTask(newTask, out);
                    }
                }
                out.flush();
                Reply reply = readReply();
                replies.put(reply.id(), reply);
                if (reply.toResult().hasCause(Cause.OVERRAN)) {
                    close();
                }
            }
        } catch (IOException _) {
            double seconds = (System.nanoTime() - startNanos) / 1e9;
            Process process = child.getProcess();
            process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
            close();
            for (int id = 0; id < requests.size(); id++) {
                String error =
                        "the JVM that ran " + requests.get(id).solver() + " ended with code " + process.exitValue();
                Failure failure = new Failure(Cause.ofExitCode(process.exitValue()), error, seconds, null);
                replies.putIfAbsent(id, Reply.of(id, failure, null, 0));
            }
        }
        Failure cancelled = new Failure(Cause.REFUSED, "another run in the same JVM ignored its budget", 0, null);
        return IntStream.range(0, requests.size())
                .mapToObj(id -> replies.getOrDefault(id, Reply.of(id, cancelled, null, 0)))
                .toList();
    }

    /** Reads the next reply, and forwards any other output of the worker's JVM to standard error. */
    private Reply readReply() throws IOException {
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            int prefixIndex = line.indexOf(WorkerProtocol.REPLY_PREFIX);
            if (prefixIndex >= 0) {
                return Json.MAPPER.readValue(line.substring(prefixIndex + 1), Reply.class);
            }
            System.err.println(line);
        }
        throw new EOFException();
    }
}
