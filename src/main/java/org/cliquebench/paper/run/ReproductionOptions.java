package org.cliquebench.paper.run;

import java.util.List;

/**
 * The options of a reproduction.
 *
 * @param seeds the primary seed, followed by the replication seeds; if empty, each study uses its experiment's seed
 * @param readings whether the alternative interpretations are also run, on the primary seed
 */
public record ReproductionOptions(boolean quick, List<Long> seeds, boolean readings) {
    public ReproductionOptions {
        seeds = seeds.stream().distinct().toList();
    }
}
