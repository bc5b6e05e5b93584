package org.analab.correlation.multipole;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.correlation.vertical.HeightModes;
import org.jspecify.annotations.Nullable;

/**
 * Decides how each box of sources acts on each box of targets, from the largest down: not at all, through a {@link
 * Translation}, pair by pair, or quarter by quarter. Costs are in nanoseconds on one core, for one product.
 */
final class Pairing {
    /** Of working out a translation, for each value of its series. */
    private static final double COEFFICIENT = 10;
    /** Enough for most boxes that are one box apart. */
    private static final double DEGREES_PER_DIGIT = 1.8;
    /** A pair has up to 16 pairs of quarters, and points are seldom shared evenly among them. */
    private static final int LINKS_WORTH_SPLITTING = 8;
    /** The smaller boxes within a box will use its series too, so it need not pay for all of that. */
    private static final int SHARERS = 2;
    /** With more modes than this, height leaves few pairs. */
    private static final int MOST_MODES = 2000;

    /**
     * @param pair the cost of two points in the near field
     * @param products over which the cost of setting up is shared
     * @param tile the most points that share a list of neighbours
     */
    record Prices(double pair, int products, int tile) {}

    /** If the targets are the sources, it stands for both directions. */
    private static final class Pair {
        final Box target;
        final Box source;

        @Nullable
        Translation link;

        Pair(Box target, Box source) {
            this.target = target;
            this.source = source;
        }

        boolean northward() {
            return source.row > target.row || (source.row == target.row && source.column >= target.column);
        }

        Translation.Place place(boolean anyRow) {
            return new Translation.Place(
                    anyRow ? 0 : Math.min(target.row, source.row),
                    Math.abs(source.row - target.row),
                    Math.abs(source.column - target.column));
        }
    }

    private final Chart chart;
    private final Kernel kernel;
    private final HeightModes heights;
    private final Tree targets;
    private final Tree sources;
    private final Prices prices;
    private final double tolerance;
    private final int degree;
    /** A guess at the terms of a translation that is not known yet. */
    private final int usualTerms;

    private double cost;

    Pairing(Chart chart, Kernel kernel, HeightModes heights, List<Tree> trees, Prices prices, double tolerance) {
        this.chart = chart;
        this.kernel = kernel;
        this.heights = heights;
        this.prices = prices;
        this.tolerance = tolerance;
        targets = trees.get(0);
        sources = trees.get(trees.size() - 1);
        degree = (int) Math.ceil(-DEGREES_PER_DIGIT * Math.log10(tolerance));
        usualTerms = Polynomials.upTo(degree) / 3;
    }

    /** Fills the boxes' lists, and returns the cost of all that is in them. */
    double run() {
        List<Pair> pairs = List.of(new Pair(targets.root, sources.root));
        while (!pairs.isEmpty()) {
            Monitor.checkCancelled();
            double side = pairs.get(0).target.side;
            // In a wider box, the function could hide between the nodes.
            if (side <= kernel.range && heights.count() <= MOST_MODES) {
                link(pairs, new Translation.Source(chart, kernel, targets.square, side, tolerance));
                commit(pairs);
            }
            List<Pair> smaller = new ArrayList<>();
            pairs.stream().filter(pair -> pair.link == null).forEach(pair -> splitOrSum(pair, smaller));
            pairs = smaller;
        }
        return cost;
    }

    private void link(List<Pair> pairs, Translation.Source source) {
        List<Pair> hopeful =
                pairs.stream().filter(pair -> saving(pair, usualTerms) > 0).toList();
        List<List<Pair>> alike = grouped(hopeful, pair -> pair.place(true));
        alike.removeIf(group -> !repays(group, usualTerms, degree));
        // On the sphere each row needs its own translation, but one of them tells what to expect of the rest.
        List<Optional<Translation>> samples =
                Parallel.map(alike, group -> source.at(group.get(0).place(chart.isFlat()), degree));
        List<Attempt> attempts = new ArrayList<>();
        for (int g = 0; g < alike.size(); g++) {
            List<List<Pair>> rows = grouped(alike.get(g), pair -> pair.place(chart.isFlat()));
            samples.get(g).ifPresent(sample -> {
                link(rows.get(0), sample);
                int enough = Math.min(degree, Polynomials.degree(sample.terms() - 1) + 1);
                rows.stream()
                        .skip(1)
                        .filter(row -> repays(row, sample.terms(), enough))
                        .forEach(row -> attempts.add(new Attempt(row, enough)));
            });
        }
        List<Optional<Translation>> found =
                Parallel.map(attempts, attempt -> source.at(attempt.pairs.get(0).place(false), attempt.degree));
        for (int a = 0; a < attempts.size(); a++) {
            List<Pair> row = attempts.get(a).pairs;
            found.get(a).ifPresent(translation -> link(row, translation));
        }
    }

    private record Attempt(List<Pair> pairs, int degree) {}

    private static List<List<Pair>> grouped(Collection<Pair> pairs, Function<Pair, Translation.Place> key) {
        Map<Translation.Place, List<Pair>> groups = new LinkedHashMap<>();
        pairs.forEach(pair -> groups.computeIfAbsent(key.apply(pair), place -> new ArrayList<>())
                .add(pair));
        return new ArrayList<>(groups.values());
    }

    private boolean repays(List<Pair> pairs, int terms, int upTo) {
        double saving = 0;
        for (Pair pair : pairs) {
            saving += Math.max(0, saving(pair, terms));
        }
        return saving * prices.products > COEFFICIENT * Math.pow(upTo + 2, 4);
    }

    private void link(List<Pair> pairs, Translation translation) {
        pairs.stream().filter(pair -> saving(pair, translation.terms()) > 0).forEach(pair -> pair.link = translation);
    }

    /** What a box would save by its links, and the terms that they need. */
    private static final class Account {
        double saving;
        int terms;
    }

    /** Keeps the links of those boxes that save more by them than a series of their own costs. */
    private void commit(List<Pair> pairs) {
        for (int round = 0; round < 2; round++) {
            Map<Box, Account> accounts = new HashMap<>();
            for (Pair pair : pairs) {
                Translation link = pair.link;
                if (link == null) {
                    continue;
                }
                for (Box box : List.of(pair.target, pair.source)) {
                    Account account = accounts.computeIfAbsent(box, any -> new Account());
                    // The larger box has more to pay for.
                    account.saving +=
                            saving(pair, link.terms()) * box.size() / (pair.target.size() + pair.source.size());
                    account.terms = Math.max(account.terms, link.terms());
                }
            }
            accounts.entrySet()
                    .removeIf(box -> box.getValue().saving * SHARERS < seriesCost(box.getKey(), box.getValue().terms));
            pairs.stream()
                    .filter(pair -> !accounts.containsKey(pair.target) || !accounts.containsKey(pair.source))
                    .forEach(pair -> pair.link = null);
        }
        for (Pair pair : pairs) {
            if (pair.link != null) {
                commit(pair, pair.link);
            }
        }
    }

    private double seriesCost(Box box, int terms) {
        double more = FarField.pointCost(Math.max(terms, box.inherited), heights.taps())
                - FarField.pointCost(box.inherited, heights.taps());
        return (targets == sources ? 2 : 1) * (box.size() * more + FarField.linkCost(box.inherited, heights.taps()));
    }

    private void commit(Pair pair, Translation link) {
        cost += farCost(pair, link.terms());
        pair.target.terms = Math.max(pair.target.terms, link.terms());
        pair.source.terms = Math.max(pair.source.terms, link.terms());
        boolean northward = pair.northward();
        boolean mirrored =
                northward ? pair.source.column < pair.target.column : pair.target.column < pair.source.column;
        pair.target.far.add(new Box.Link(pair.source, northward ? link.northToSouth() : link.southToNorth(), mirrored));
        if (isMutual(pair)) {
            pair.source.far.add(
                    new Box.Link(pair.target, northward ? link.southToNorth() : link.northToSouth(), mirrored));
        }
    }

    private boolean isMutual(Pair pair) {
        return targets == sources && pair.target != pair.source;
    }

    private double saving(Pair pair, int terms) {
        return nearCost(pair) - farCost(pair, terms);
    }

    private double nearCost(Pair pair) {
        return prices.pair * pair.target.size() * pair.source.size();
    }

    private double farCost(Pair pair, int terms) {
        double low = Math.max(pair.target.lowest(), pair.source.lowest());
        double high = Math.min(pair.target.highest(), pair.source.highest());
        int modes = Math.max(0, heights.first(high) + heights.taps() - heights.first(low));
        return (isMutual(pair) ? 2 : 1) * FarField.linkCost(terms, modes);
    }

    private void splitOrSum(Pair pair, List<Pair> smaller) {
        Box larger = targets == sources && pair.source.size() > pair.target.size() ? pair.source : pair.target;
        double usualLink = (isMutual(pair) ? 2 : 1) * FarField.linkCost(usualTerms, heights.taps());
        // Smaller boxes may be linked, or else be out of each other's range.
        boolean mayGain = pair.target == pair.source
                || nearCost(pair) > LINKS_WORTH_SPLITTING * usualLink
                || larger.side > kernel.range;
        if (!mayGain || Math.max(pair.target.size(), pair.source.size()) <= prices.tile || !targets.canSplit(larger)) {
            larger.near.add(larger == pair.target ? pair.source : pair.target);
            cost += nearCost(pair);
            return;
        }
        for (Box target : targets.split(pair.target)) {
            target.inherited = Math.max(pair.target.terms, pair.target.inherited);
            for (Box source : sources.split(pair.source)) {
                source.inherited = Math.max(pair.source.terms, pair.source.inherited);
                if ((pair.target != pair.source || target.from <= source.from) && kernel.joins(target, source)) {
                    smaller.add(new Pair(target, source));
                }
            }
        }
    }
}
