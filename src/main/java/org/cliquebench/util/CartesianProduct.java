package org.cliquebench.util;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Computes the Cartesian product of named axes. */
public final class CartesianProduct {
    private CartesianProduct() {}

    /** Returns every combination of one value from each of {@code axes}. The last axis varies fastest. */
    public static <T> List<Map<String, T>> of(Map<String, List<T>> axes) {
        List<Map<String, T>> grid = List.of(Map.of());
        for (Map.Entry<String, List<T>> axis : axes.entrySet()) {
            List<Map<String, T>> extendedGrid = new ArrayList<>();
            for (Map<String, T> point : grid) {
                for (T value : axis.getValue()) {
                    Map<String, T> extended = new LinkedHashMap<>(point);
                    extended.put(axis.getKey(), value);
                    extendedGrid.add(extended);
                }
            }
            grid = extendedGrid;
        }
        return grid;
    }
}
