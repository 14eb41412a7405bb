package org.cliquebench.solver;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a solver's parameter, once, on a record component of type int, double or boolean, or of an enum or a set of one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {
    String meaning();

    /** The default value, in command-line syntax. */
    String value();

    double min() default 0;

    double max() default 1;

    Origin origin() default Origin.ASSUMED;

    /** Whether the parameter was added after the solver's release. If so, its default value is omitted from run ids. */
    boolean added() default false;

    /** The source of a default value. */
    enum Origin {
        /** The paper specifies the default value. */
        PAPER,
        /** The algorithm requires the parameter, but the paper specifies no value. */
        ASSUMED,
        /** The default differs from the paper's value. */
        DEPARTURE,
        /** The parameter enables an extension of the paper's algorithm. */
        EXTRA
    }
}
