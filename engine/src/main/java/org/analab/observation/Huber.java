package org.analab.observation;

import org.analab.core.Text;

/** An observation's term of the cost that is quadratic up to so many sigmas, and linear beyond. */
public record Huber(double limit) {
    /** The share of its usual weight with which a quadratic term pulls as hard, at a residual of so many sigmas. */
    public double weight(double score) {
        return Math.abs(score) <= limit ? 1 : limit / Math.abs(score);
    }

    @Override
    public String toString() {
        return "huber(" + Text.number(limit) + ")";
    }
}
