package org.greedyscope.problem;

/** A movable point y in [0, 1]ⁿ that knows the slopes of F there. Not for two threads at once, unless none moves it. */
public interface Point {
    double y(int element);

    /** ∂F/∂y_e. At a set S it is f(S + e) − f(S − e). */
    double slope(int element);

    /** ΔF_e(y) = F(y ∨ 1_e) − F(y). */
    default double gain(int element) {
        return (1 - y(element)) * slope(element);
    }

    void move(int element, double to);
}
