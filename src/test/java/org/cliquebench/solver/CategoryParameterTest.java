package org.cliquebench.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.cliquebench.problem.Problem;
import org.junit.jupiter.api.Test;

class CategoryParameterTest {
    enum Strategy {
        GREEDY,
        RANDOM_WALK
    }

    record StrategyParameters(
            @Parameter(meaning = "how to move", value = "greedy")
            Strategy strategy) {}

    private static final class EnumParameterSolver implements Solver<StrategyParameters> {
        @Override
        public String name() {
            return "walker";
        }

        @Override
        public String summary() {
            return "has a category";
        }

        @Override
        public Class<StrategyParameters> parameterType() {
            return StrategyParameters.class;
        }

        @Override
        public void solve(Problem problem, StrategyParameters parameters, SearchContext context) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void configurationStoresEnumValueInLowerCase() {
        Configuration<StrategyParameters> configuration =
                Configuration.of(new EnumParameterSolver(), Map.of("strategy", "Random_Walk"));

        assertThat(configuration.getParameters().strategy()).isEqualTo(Strategy.RANDOM_WALK);
        assertThat(configuration.getNonDefaultValues()).isEqualTo(Map.of("strategy", "random_walk"));
        assertThat(Configuration.of(new EnumParameterSolver(), Map.of())
                        .getParameters()
                        .strategy())
                .isEqualTo(Strategy.GREEDY);
        assertThat(ParameterSpec.findParameter(new EnumParameterSolver(), "strategy")
                        .describeRange())
                .isEqualTo("greedy, random_walk");
    }

    @Test
    void configurationRejectsUnknownCategoryWithSuggestion() {
        assertThatThrownBy(() -> Configuration.of(new EnumParameterSolver(), Map.of("strategy", "gredy")))
                .hasMessageContainingAll("strategy", "greedy");
    }
}
