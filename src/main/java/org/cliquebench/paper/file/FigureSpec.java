package org.cliquebench.paper.file;

import org.cliquebench.io.YamlBinder.Key;

/** The name and axis labels of a figure that a paper file requests. */
public record FigureSpec(
        String name, @Key("x") String xLabel, @Key("y") String yLabel) {}
