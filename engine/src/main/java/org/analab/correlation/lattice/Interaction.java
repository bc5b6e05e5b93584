package org.analab.correlation.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.analab.core.Lazy;
import org.analab.core.Memory;
import org.analab.correlation.Accuracy;
import org.analab.correlation.ControlVectors;
import org.analab.correlation.Correlation;
import org.analab.correlation.Shape;
import org.analab.linear.LinearOperator;

/**
 * Any correlation between two clouds, in about linear time: its wide Gaussians go through lattices, and what is left
 * is summed over neighbours. The split is the one that costs least.
 */
public final class Interaction {
    private final double tail;
    private final Correlation correlation;
    private final Cloud targets;
    private final Cloud sources;
    private final List<GaussianTerm> terms;
    private final List<LatticeTerm> lattices;
    private final Lazy<NeighbourSum> remainder = new Lazy<>(this::remainder);
    private final double cost;

    public Interaction(Correlation correlation, Cloud targets, Cloud sources, Accuracy accuracy) {
        double handicap = accuracy.handicap();
        tail = accuracy.tail();
        this.correlation = correlation;
        this.targets = targets;
        this.sources = sources;
        terms = correlation.wraps() ? List.of() : GaussianTerm.of(correlation.shape());
        List<LatticeTerm> tried = new ArrayList<>();
        double least = handicap * remainderCost(0);
        int best = 0;
        double time = 0;
        double memory = 0;
        while (tried.size() < Math.max(Math.min(1, terms.size()), terms.size() - 1) && time < least) {
            LatticeTerm next =
                    new LatticeTerm(correlation, terms.get(tried.size()), targets, sources, accuracy.tolerance());
            LatticeTerm.Cost more = next.cost();
            tried.add(next);
            memory += more.memory();
            time += Memory.fits(2 * memory) ? more.time() : Double.POSITIVE_INFINITY;
            double total = time + handicap * remainderCost(tried.size());
            best = total < least ? tried.size() : best;
            least = Math.min(least, total);
        }
        lattices = List.copyOf(tried.subList(0, best));
        cost = least;
    }

    private double remainderCost(int taken) {
        return leavesRemainder(taken) ? NeighbourSum.cost(correlation, targets, sources, reach(taken)) : 0;
    }

    private boolean leavesRemainder(int taken) {
        return taken == 0 || taken < terms.size();
    }

    private double reach(int taken) {
        if (correlation.shape() == Shape.GASPARI_COHN) {
            return 2;
        }
        double whole = correlation.shape().range(tail);
        return taken == 0 ? whole : Math.min(whole, terms.get(taken).range(tail));
    }

    private NeighbourSum remainder() {
        List<GaussianTerm> taken = terms.subList(0, lattices.size());
        TableProfile profile = new TableProfile(
                r -> {
                    double left = correlation.scale() * correlation.shape().ofSquared(r * r);
                    for (GaussianTerm term : taken) {
                        left -= term.at(r);
                    }
                    return left;
                },
                taken.isEmpty() ? 1 : Math.min(1, terms.get(taken.size()).length()),
                reach(taken.size()));
        return new NeighbourSum(correlation, profile);
    }

    /** Of one product, in nanoseconds on one core, roughly. */
    double cost() {
        return cost;
    }

    /** Of one product by sums over neighbours alone. */
    double directCost() {
        return remainderCost(0);
    }

    /** The product with each field, both in the order in which the points were given. */
    double[][] applyToEach(double[][] fields) {
        double[][] sorted = new double[fields.length][];
        Arrays.setAll(sorted, f -> sources.sorted(fields[f]));
        double[][] sums = new double[fields.length][targets.size()];
        lattices.forEach(lattice -> lattice.addTo(sums, sorted));
        if (leavesRemainder(lattices.size())) {
            remainder.get().addTo(sums, targets, sources, sorted);
        }
        Arrays.setAll(sums, f -> targets.unsorted(sums[f]));
        return sums;
    }

    public double[] apply(double[] x) {
        return applyToEach(new double[][] {x})[0];
    }

    /** The root, if the targets are the sources. */
    LinearOperator root() {
        List<LinearOperator> roots = new ArrayList<>();
        lattices.forEach(lattice -> roots.add(lattice.root()));
        if (leavesRemainder(lattices.size())) {
            roots.add(NeighbourRoot.of(remainder.get(), targets, correlation.wraps()));
        }
        return LinearOperator.of(targets.size(), targets.size(), targets::unsorted, targets::sorted)
                .times(ControlVectors.beside(roots));
    }
}
