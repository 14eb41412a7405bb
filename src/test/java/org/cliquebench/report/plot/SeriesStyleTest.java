package org.cliquebench.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ShortLabels;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.junit.jupiter.api.Test;

class SeriesStyleTest {
    /** The minimum CIELAB distance between two colors: about 10 times the just-noticeable difference. */
    private static final double MIN_COLOR_DISTANCE = 23;

    @Test
    void assignStylesDistinguishesSolversInAnyOrder() {
        List<String> names = new ArrayList<>(
                SolverRegistry.listSolvers().stream().map(Solver::name).toList());
        names.addAll(List.of("mine", "cliquer", "theirs", "old", "new"));
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Collections.shuffle(names, random);
            assertStylesAreDistinct(names.subList(0, 2 + trial % (SeriesStyle.MAX_DISTINCT - 1)));
        }
    }

    @Test
    void assignStylesDistinguishesConfigurationsOfOneSolver() {
        SolverRegistry.listSolvers()
                .forEach(solver ->
                        assertStylesAreDistinct(Collections.nCopies(SeriesStyle.MAX_DISTINCT, solver.name())));
    }

    private static void assertStylesAreDistinct(List<String> solvers) {
        List<LabeledConfiguration> configurations = IntStream.range(0, solvers.size())
                .mapToObj(i -> new LabeledConfiguration("s" + i, new SolverKey(solvers.get(i), Map.of()), ""))
                .toList();
        List<SeriesStyle> styles = List.copyOf(SeriesStyle.assignStyles(configurations, new ShortLabels(configurations))
                .values());
        assertThat(styles.get(0).color()).isEqualTo(ColorPalette.getSolverColor(solvers.get(0)));
        for (int i = 0; i < styles.size(); i++) {
            for (SeriesStyle other : styles.subList(0, i)) {
                SeriesStyle style = styles.get(i);
                assertThat(MathArrays.distance(toCielab(style.color()), toCielab(other.color())))
                        .as("%s and %s among %s", style.color(), other.color(), solvers)
                        .isGreaterThan(MIN_COLOR_DISTANCE);
                assertThat(style.stroke()).isNotEqualTo(other.stroke());
                Area difference = new Area(PanelRenderer.toShape(style.marker()));
                difference.exclusiveOr(new Area(PanelRenderer.toShape(other.marker())));
                assertThat(difference.isEmpty()).isFalse();
            }
        }
    }

    private static double[] toCielab(Color color) {
        ColorSpace space = ColorSpace.getInstance(ColorSpace.CS_CIEXYZ);
        float[] xyz = color.getColorComponents(space, null);
        float[] white = Color.WHITE.getColorComponents(space, null);
        double[] root = IntStream.range(0, 3)
                .mapToDouble(i -> Math.cbrt(xyz[i] / white[i]))
                .toArray();
        return new double[] {116 * root[1] - 16, 500 * (root[0] - root[1]), 200 * (root[1] - root[2])};
    }
}
