package org.cliquebench.report.plot;

import static java.util.Comparator.comparingDouble;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;

/** The colors of the figures. */
final class ColorPalette {
    /** The color-blind-safe colors of Okabe and Ito, then some of Paul Tol's muted ones. */
    private static final List<Color> COLORS = Stream.of(
                    0xd55e00, 0x0072b2, 0x009e73, 0xcc79a7, 0xe69f00, 0x444444, 0x56b4e9, 0x882255, 0x999933, 0x332288,
                    0x44aa99, 0xaa4499)
            .map(Color::new)
            .toList();

    /** Thin lines whose {@link #computeMinDistance} is below this, such as the two oranges, are indistinguishable. */
    private static final double MIN_DISTANCE = 140;

    private ColorPalette() {}

    static Color getSolverColor(String family) {
        String solver = family.replaceFirst(" \\[.*", "");
        int index =
                SolverRegistry.listSolvers().stream().map(Solver::name).toList().indexOf(solver);
        return COLORS.get(Math.floorMod(index < 0 ? solver.hashCode() : index, COLORS.size()));
    }

    /**
     * Returns the color of each of {@code solvers}. A color within {@link #MIN_DISTANCE} of an earlier one is replaced
     * by the color farthest from those selected.
     */
    static List<Color> selectDistinctColors(List<String> solvers) {
        List<Color> selected = new ArrayList<>();
        List<Integer> conflicts = new ArrayList<>();
        for (int i = 0; i < solvers.size(); i++) {
            Color preferred = getSolverColor(solvers.get(i));
            if (computeMinDistance(preferred, selected) >= MIN_DISTANCE) {
                selected.add(preferred);
            } else {
                conflicts.add(i);
            }
        }
        for (int index : conflicts) {
            selected.add(index, Collections.max(COLORS, comparingDouble(color -> computeMinDistance(color, selected))));
        }
        return selected;
    }

    /** Interpolates linearly in RGB, from {@code start} at {@code fraction} 0 to {@code end} at 1. */
    static Color blendColors(Color start, Color end, double fraction) {
        IntBinaryOperator blend = (from, to) -> (int) Math.round(from + fraction * (to - from));
        return new Color(
                blend.applyAsInt(start.getRed(), end.getRed()),
                blend.applyAsInt(start.getGreen(), end.getGreen()),
                blend.applyAsInt(start.getBlue(), end.getBlue()));
    }

    /** Returns the minimum RGB distance from {@code color} to {@code others}, weighted to approximate perception. */
    private static double computeMinDistance(Color color, List<Color> others) {
        return others.stream()
                .mapToDouble(other -> Math.sqrt(2 * Math.pow(color.getRed() - other.getRed(), 2)
                        + 4 * Math.pow(color.getGreen() - other.getGreen(), 2)
                        + 3 * Math.pow(color.getBlue() - other.getBlue(), 2)))
                .reduce(Double.MAX_VALUE, Math::min);
    }
}
