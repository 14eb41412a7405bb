package org.cliquebench.experiment.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.TaskLoader;
import org.cliquebench.solver.support.GreedyCliques;

/**
 * Orders a sweep's runs randomly, so that drift in machine speed biases no configuration. Tasks whose graphs do not fit
 * in memory together form separate batches, so that each graph is read once.
 */
final class RunOrder {
    private RunOrder() {}

    static int[] shuffleRuns(Plan plan, int[] runs) {
        Rng random = new Rng(plan.seed());
        int[] shuffled = runs.clone();
        random.shuffle(shuffled);
        int[] tasks = IntStream.range(0, plan.tasks().size()).toArray();
        random.shuffle(tasks);
        int[] batchIndexes = new int[tasks.length];
        int batchIndex = 0;
        long bytes = 0;
        for (int task : tasks) {
            long taskBytes = plan.tasks().get(task).loader().getEstimatedBytes();
            bytes += taskBytes;
            if (bytes > TaskLoader.CACHE_CAPACITY_BYTES) {
                batchIndex++;
                bytes = taskBytes;
            }
            batchIndexes[task] = batchIndex;
        }
        return Arrays.stream(GreedyCliques.sortVerticesDescending(
                        shuffled.length, position -> -batchIndexes[plan.getTaskIndex(shuffled[position])]))
                .map(position -> shuffled[position])
                .toArray();
    }
}
