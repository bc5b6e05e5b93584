package org.analab.correlation;

/**
 * How a method for scattered points is to approximate.
 *
 * @param tolerance the error allowed in one entry
 * @param handicap multiplies the cost of sums over neighbours, to favour the other ways or to shun them
 */
public record Accuracy(double tolerance, double handicap) {
    /** What may be dropped. That errs the same way at every pair, so it is held to less. */
    public double tail() {
        return tolerance / 10;
    }

    public Accuracy handicapped(double factor) {
        return new Accuracy(tolerance, factor * handicap);
    }
}
