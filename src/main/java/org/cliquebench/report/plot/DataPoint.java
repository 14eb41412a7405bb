package org.cliquebench.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cliquebench.stats.Estimate;
import org.cliquebench.stats.Interval;

/** A data point. {@code low} and {@code high} are the vertical bounds of its band or error bar. */
record DataPoint(double x, double y, double low, double high) {
    DataPoint(double x, double y) {
        this(x, y, y, y);
    }

    static DataPoint of(double x, Estimate estimate) {
        Interval interval = estimate.interval();
        return interval == null
                ? new DataPoint(x, estimate.mean())
                : new DataPoint(x, estimate.mean(), interval.low(), interval.high());
    }

    static DoubleStream streamXValues(List<DataPoint> points) {
        return points.stream().mapToDouble(DataPoint::x);
    }

    /** Returns {@code low} and {@code high} of each of {@code points}. */
    static DoubleStream streamYBounds(List<DataPoint> points) {
        return points.stream().flatMapToDouble(point -> DoubleStream.of(point.low, point.high));
    }

    /** Returns the polyline of the step function through {@code points}, which is constant until each next point. */
    static List<DataPoint> toSteps(List<DataPoint> points) {
        List<DataPoint> steps = new ArrayList<>();
        for (DataPoint point : points) {
            if (!steps.isEmpty()) {
                DataPoint previous = steps.getLast();
                steps.add(new DataPoint(point.x, previous.y, previous.low, previous.high));
            }
            steps.add(point);
        }
        return steps;
    }
}
