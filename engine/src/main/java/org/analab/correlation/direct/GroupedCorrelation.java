package org.analab.correlation.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.analab.core.Lazy;
import org.analab.core.Parallel;
import org.analab.correlation.ControlVectors;
import org.analab.correlation.FastCorrelation;
import org.analab.linear.LinearOperator;
import org.analab.linear.Rows;
import org.analab.linear.Vectors;

/** C within each of several groups of points, and zero between them. */
public final class GroupedCorrelation implements FastCorrelation {
    /** A group larger than this shares its own work among the threads. */
    private static final int LARGE = 16_384;

    private final int size;
    private final List<int[]> members;
    private final List<FastCorrelation> parts;
    private final Lazy<LinearOperator> root = new Lazy<>(this::newRoot);

    /** The function makes the operator of one group from its members. */
    public GroupedCorrelation(List<int[]> members, Function<int[], FastCorrelation> part) {
        this.members = members;
        size = members.stream().mapToInt(group -> group.length).sum();
        parts = members.stream().map(part).toList();
    }

    /** The points of each group that has any. */
    public static List<int[]> members(int[] groups) {
        int[] left = new int[Arrays.stream(groups).max().orElse(-1) + 1];
        for (int group : groups) {
            left[group]++;
        }
        int[][] members = new int[left.length][];
        Arrays.setAll(members, group -> new int[left[group]]);
        for (int p = groups.length - 1; p >= 0; p--) {
            members[groups[p]][--left[groups[p]]] = p;
        }
        return Arrays.stream(members).filter(group -> group.length > 0).toList();
    }

    @Override
    public int rows() {
        return size;
    }

    @Override
    public double[] apply(double[] x) {
        double[] y = new double[size];
        forEachGroup(g -> Rows.drain(parts.get(g).apply(Vectors.select(x, members.get(g))), members.get(g), y));
        return y;
    }

    private void forEachGroup(IntConsumer work) {
        List<Integer> small = new ArrayList<>();
        for (int g = 0; g < members.size(); g++) {
            if (members.get(g).length > LARGE) {
                work.accept(g);
            } else {
                small.add(g);
            }
        }
        Parallel.blocks(small.size(), 1 + small.size() / 256, (from, to) -> {
            small.subList(from, to).forEach(work::accept);
        });
    }

    @Override
    public LinearOperator root() {
        return root.get();
    }

    private LinearOperator newRoot() {
        LinearOperator[] roots = new LinearOperator[parts.size()];
        forEachGroup(g -> roots[g] = parts.get(g).root());
        int[] starts = new int[roots.length + 1];
        for (int g = 0; g < roots.length; g++) {
            starts[g + 1] = ControlVectors.count((double) starts[g] + roots[g].columns());
        }
        return LinearOperator.of(
                size,
                starts[roots.length],
                control -> {
                    double[] y = new double[size];
                    forEachGroup(g -> Rows.drain(
                            roots[g].apply(Vectors.slice(control, starts[g], roots[g].columns())), members.get(g), y));
                    return y;
                },
                x -> {
                    double[][] controls = new double[roots.length][];
                    forEachGroup(g -> controls[g] = roots[g].adjoint(Vectors.select(x, members.get(g))));
                    return Vectors.join(Arrays.asList(controls));
                });
    }

    @Override
    public String method() {
        return parts.stream().map(FastCorrelation::method).distinct().collect(Collectors.joining(" or "))
                + ", within groups";
    }
}
