package org.cliquebench.solver.engine.schedule;

import java.util.List;
import org.cliquebench.solver.SubproblemIncumbent;

/**
 * The scheduler feedback of {@code exact}. The work of the local searches grows with the square root of the exact
 * search's work. While the gap between bound and incumbent is at most {@code smallGap}, the weights stay constant,
 * since a better solution may complete the proof.
 */
public final class DecayFeedback implements Scheduler.Feedback {
    /** The multiple of {@code warmUpWork} after which the exact search's weight has grown by a factor of √2. */
    private static final int DECAY_SCALE = 3;

    private final SubproblemIncumbent incumbent;
    private final long smallGap;
    private long warmUpWork;
    private long countedWork;
    private long previousWork;

    public DecayFeedback(SubproblemIncumbent incumbent, long smallGap) {
        this.incumbent = incumbent;
        this.smallGap = smallGap;
    }

    @Override
    public void updateWeights(
            Scheduler.Entry executed, ResumableSearch search, List<Scheduler.Entry> scheduled, long work) {
        if (!executed.scheduling.auxiliary()) {
            warmUpWork = warmUpWork == 0 ? Math.max(1, previousWork) : warmUpWork;
            countedWork += incumbent.getBound() - incumbent.getBestWeight() <= smallGap ? 0 : work - previousWork;
            executed.extraWeight = executed.scheduling.weight()
                    * (Math.sqrt(1 + (double) countedWork / (double) (DECAY_SCALE * warmUpWork)) - 1);
        }
        previousWork = work;
    }
}
