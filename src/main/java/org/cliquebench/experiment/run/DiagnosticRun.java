package org.cliquebench.experiment.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.util.MessageFormatter;

/** A single run for {@code --try} or {@code --replay}. It is verified as in a sweep, but not stored. */
public record DiagnosticRun(RunRecord run, Optional<Invocation> invocation) {
    /**
     * The command and the output of an external program.
     *
     * @param answerCount the number of answers in {@code output}, including rejected ones
     */
    public record Invocation(List<String> command, String output, int answerCount) {}

    /** Returns the plan index of each solver's first run. */
    public static List<Integer> findFirstRunIndexes(Plan plan) {
        Set<String> seen = new HashSet<>();
        List<Integer> indices = new ArrayList<>();
        for (int configurationIndex = 0;
                configurationIndex < plan.configurations().size();
                configurationIndex++) {
            if (seen.add(plan.configurations().get(configurationIndex).getKey().toProgramName())) {
                indices.add(plan.getRunIndex(0, configurationIndex, 1));
            }
        }
        return indices;
    }

    /** Returns the plan index of the run {@code id}. */
    public static int findRunIndex(Plan plan, String id) {
        RunRecorder recorder = new RunRecorder(plan, new BuildFingerprints(plan), 1);
        return IntStream.range(0, plan.getRunCount())
                .filter(index -> recorder.computeRunId(index).equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("the experiment has no run with the id " + MessageFormatter.quoteInput(id)
                                + "; it needs the graph, the seed and the solver's entry that the run had"));
    }

    /** Removes the suffix that starts with {@link ProgramOutputParser#OUTPUT_PREFIX} from {@code error}. */
    public static String stripProgramOutput(String error) {
        int start = error.indexOf(ProgramOutputParser.OUTPUT_PREFIX);
        return start < 0 ? error : error.substring(0, start) + ".";
    }

    public static DiagnosticRun of(Plan plan, int index) {
        List<Invocation> invocations = new ArrayList<>();
        List<RunRecord> records = new ArrayList<>();
        RunService.Job job = new RunRecorder(plan, new BuildFingerprints(plan), 1).createJob(index, records::add);
        try (RunService service = new RunService(plan, Sweep.Options.SEQUENTIAL)) {
            RunResult result = job.spec().algorithm() instanceof ExternalProgram program
                    ? ExternalRun.runProgram(
                            program, job.spec(), (command, answers) -> invocations.add(answers.toInvocation(command)))
                    : service.executeRun(job.spec());
            job.onResult().accept(result);
        }
        return new DiagnosticRun(records.getFirst(), invocations.stream().findFirst());
    }
}
