package org.analab.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.linear.Cholesky;
import org.analab.observation.InnovationCovariance;

/**
 * Chooses the observations of one family that matter in a region. The near ones come singly, and the far ones as
 * superobservations that grow with the distance. The choice is made finer until its answer stops changing.
 */
public final class Neighbourhoods {
    /**
     * A cluster is opened if its detail times its roughness exceeds a threshold.
     *
     * @param leastGrowth the members that each step adds in any case: a small choice may rest on a plateau
     */
    private record Steps(double firstThreshold, int leastGrowth) {}

    private static final Steps CAREFUL = new Steps(0.1, 80);
    private static final Steps USUAL = new Steps(0.1, 8);
    private static final Steps BOLD = new Steps(0.3, 8);

    private static final double LAST_THRESHOLD = 1e-7;

    /** A cluster is left out if its relevance is below the threshold times this. */
    private static final double FAINT = 0.3;

    /** Each step takes at least this many times the members of the last, so that a small change means something. */
    private static final double GROWTH = 1.3;

    /** Each step lowers the threshold at least by this factor. */
    private static final double FALL = 0.7;

    /** In units of the tolerance: a cluster that may hide more than the first is opened, and none may hide the second. */
    private static final double OPEN = 0.03;

    private static final double LOSS = 0.1;

    private static final int FEW_MERGED = 16;

    /** A factorization of this many takes a second or two. */
    private static final int MOST_MEMBERS = 5000;

    /** The change in the last step, as a share of the tolerance, that leaves the rest within it. */
    private static final double SETTLED = 0.35;

    private final InnovationCovariance s;
    private final Family family;
    private final List<Superobservation> roots;
    private final Steps steps;

    /** The members in the trees' order, in which neighbours stand close together. */
    private final int[] order;

    /** Each observation's place in that order; −1 if it is no member. */
    private final int[] ranks;

    /**
     * Observations, some of which stand for clusters.
     *
     * @param noises the error variance of each in this role
     * @param slopes the {@link Superobservation#slope} of each
     * @param merged for each, all those that it stands for if they are few, or else itself
     */
    public record Choice(int[] members, double[] noises, double[] slopes, IntFunction<int[]> merged) {
        public Cholesky factor(InnovationCovariance s) {
            return Superobservation.factor(Superobservation.signalAmong(s, members), noises);
        }
    }

    /**
     * The answer from the finest choice that was tried.
     *
     * @param reliable whether it had stopped changing
     * @param sizes of all the choices that were tried
     */
    public record Settled<T>(T answer, boolean reliable, List<Integer> sizes) {}

    public Neighbourhoods(InnovationCovariance s, Family family) {
        this.s = s;
        this.family = family;
        order = family.members();
        roots = new ArrayList<>();
        steps = family.metric().screens() && s.sources().isEmpty() ? USUAL : CAREFUL;
        int from = 0;
        for (int[] set : family.sets()) {
            roots.add(Superobservation.of(s, family.places(), order, from, from + set.length));
            from += set.length;
        }
        ranks = new int[s.rows()];
        Arrays.fill(ranks, -1);
        IntStream.range(0, order.length).forEach(rank -> ranks[order[rank]] = rank);
    }

    private Neighbourhoods(Neighbourhoods same, Steps steps) {
        s = same.s;
        family = same.family;
        roots = same.roots;
        order = same.order;
        ranks = same.ranks;
        this.steps = steps;
    }

    /** For what is mostly an observation's own, as a residual's variance is. Error terms tie it to far ones too. */
    public Neighbourhoods bold() {
        return s.sources().isEmpty() ? new Neighbourhoods(this, BOLD) : this;
    }

    boolean has(int observation) {
        return ranks[observation] >= 0;
    }

    /** Nobody changes it. */
    public int[] order() {
        return order;
    }

    Family family() {
        return family;
    }

    /** The size of the first choice for a region; beyond the limit, just more than that. */
    int firstSize(Region region, int limit) {
        return new Selection(new Request(region, new int[0], i -> true, limit), steps.firstThreshold).size();
    }

    /** What a tile makes of one choice of observations. */
    public interface Answer<T> {
        /** How far a coarser answer is from this one, in units of the tolerance. */
        double changeFrom(T coarser);

        /** For each member: its greatest squared weight at a target, over the error in variance that is tolerated there. */
        double[] sensitivities();
    }

    /**
     * Solves with finer and finer choices. Each step lowers the threshold. It also opens the clusters whose weights are
     * so large that their inner variation matters, such as those at the edge of a void.
     *
     * @param last observations that come singly, at the end of every choice and in this order
     * @param present which observations have not been withdrawn
     */
    public <T extends Answer<T>> Settled<T> settle(
            Region region, int[] last, IntPredicate present, Function<Choice, T> solve) {
        Request request = new Request(
                region, Arrays.stream(last).map(i -> ranks[i]).sorted().toArray(), present, MOST_MEMBERS);
        Selection selection = new Selection(request, steps.firstThreshold);
        while (selection.size() > MOST_MEMBERS) {
            selection = new Selection(request, 2 * selection.threshold);
        }
        List<Integer> sizes = new ArrayList<>();
        T coarser = null;
        while (true) {
            Monitor.checkCancelled();
            sizes.add(selection.size() + last.length);
            T answer = solve.apply(selection.choice(last));
            double loss = selection.complete ? 0 : selection.limitVariation(answer.sensitivities());
            if (selection.complete || (coarser != null && loss <= LOSS && answer.changeFrom(coarser) <= SETTLED)) {
                return new Settled<>(answer, true, sizes);
            }
            Selection finer = selection.finer();
            if (finer.size() > MOST_MEMBERS || finer.size() == selection.size()) {
                return new Settled<>(answer, finer.size() <= MOST_MEMBERS, sizes);
            }
            selection = finer;
            coarser = answer;
        }
    }

    /**
     * What all choices for one tile share.
     *
     * @param forced the ranks of the observations that come singly, ascending
     * @param variations for some clusters, the most that a part of them may vary and stay closed
     */
    private record Request(
            Region region, int[] forced, IntPredicate present, int limit, Map<Superobservation, Double> variations) {
        Request(Region region, int[] forced, IntPredicate present, int limit) {
            this(region, forced, present, limit, new IdentityHashMap<>());
        }

        boolean forces(Superobservation cluster) {
            int at = Arrays.binarySearch(forced, cluster.from);
            return at >= 0 || (-at - 1 < forced.length && forced[-at - 1] < cluster.to);
        }
    }

    /** The clusters that one threshold leaves closed, without the forced observations. */
    private final class Selection {
        private final Request request;
        private final double threshold;
        private final List<Superobservation> chosen = new ArrayList<>();
        private boolean complete = true;

        Selection(Request request, double threshold) {
            this.request = request;
            this.threshold = threshold;
            roots.forEach(root -> visit(root, Double.POSITIVE_INFINITY));
        }

        int size() {
            return chosen.size();
        }

        private void visit(Superobservation cluster, double inherited) {
            boolean single = cluster.halves.isEmpty();
            if (size() > request.limit
                    || (single && (request.forces(cluster) || !request.present.test(cluster.representative)))) {
                return;
            }
            double allowed = single || request.variations.isEmpty()
                    ? inherited
                    : Math.min(inherited, request.variations.getOrDefault(cluster, inherited));
            double[] centre = cluster.centre;
            double gap = Math.max(0, request.region.distance(centre[0], centre[1], centre[2]) - cluster.radius);
            double rise = Math.max(0, request.region.rise(centre[3]) - cluster.halfHeight);
            Metric metric = family.metric();
            if (!single
                    && (cluster.variation > allowed
                            || request.forces(cluster)
                            || cluster.roughness * metric.detail(gap, rise, cluster.radius, cluster.halfHeight)
                                    > threshold)) {
                visit(cluster.halves.get(0), allowed);
                visit(cluster.halves.get(1), allowed);
            } else if (Double.isFinite(allowed) || metric.relevance(gap, rise) > FAINT * threshold) {
                chosen.add(cluster);
                complete &= single;
            } else {
                complete = false;
            }
        }

        /** Marks the clusters to be opened next, and gives the most that one of them may hide, in units of the tolerance. */
        double limitVariation(double[] sensitivities) {
            double greatest = 0;
            for (int m = 0; m < size(); m++) {
                double loss = sensitivities[m] * chosen.get(m).variation;
                greatest = Math.max(greatest, loss);
                if (loss > OPEN) {
                    request.variations.put(
                            chosen.get(m), Math.max(OPEN / sensitivities[m], chosen.get(m).variation / 8));
                }
            }
            return greatest;
        }

        /** With enough more members for a small change to mean something, if there are so many. */
        Selection finer() {
            Selection finer = new Selection(request, threshold * FALL);
            while (finer.size() < GROWTH * size() + steps.leastGrowth
                    && !finer.complete
                    && finer.threshold > LAST_THRESHOLD) {
                finer = new Selection(request, finer.threshold * (finer.size() > size() ? FALL : FALL * FALL));
            }
            return finer;
        }

        Choice choice(int[] last) {
            int[] members = new int[size() + last.length];
            double[] noises = new double[members.length];
            double[] slopes = new double[members.length];
            for (int m = 0; m < members.length; m++) {
                members[m] = m < size() ? chosen.get(m).representative : last[m - size()];
                noises[m] = m < size() ? chosen.get(m).noise : s.variances()[members[m]];
                slopes[m] = m < size() ? chosen.get(m).slope : 0;
            }
            return new Choice(
                    members,
                    noises,
                    slopes,
                    m -> m < size() && chosen.get(m).to - chosen.get(m).from <= FEW_MERGED
                            ? Arrays.copyOfRange(order, chosen.get(m).from, chosen.get(m).to)
                            : new int[] {members[m]});
        }
    }
}
