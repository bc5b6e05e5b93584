package org.analab.covariance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.Lazy;
import org.analab.grid.State;
import org.analab.linear.LinearOperator;

/**
 * B for the unknowns of weak-constraint 4D-Var: the first state, and then the model's error at each step. Those errors
 * are independent, each with the covariance Q. Its state lists them as more variables.
 */
public final class WindowCovariance extends BackgroundCovariance {
    private final BackgroundCovariance b;
    private final BackgroundCovariance q;
    private final int steps;
    private final State unknowns;
    private final Lazy<LinearOperator> root;
    private final Lazy<double[]> sigmasOfQ;

    public WindowCovariance(BackgroundCovariance b, BackgroundCovariance q, int steps) {
        super(b.state(), b.declared());
        this.b = b;
        this.q = q;
        this.steps = steps;
        State state = b.state();
        unknowns = new State(state.grid(), repeated(state.names()), repeated(state.units()), state.terrain());
        root = new Lazy<>(() -> blocks(b.root(), q.root()));
        sigmasOfQ = new Lazy<>(() -> IntStream.range(0, state.names().size())
                .mapToDouble(q::typicalSigma)
                .toArray());
    }

    private List<String> repeated(List<String> items) {
        return Collections.nCopies(steps + 1, items).stream()
                .flatMap(List::stream)
                .toList();
    }

    private LinearOperator blocks(LinearOperator first, LinearOperator others) {
        List<LinearOperator> blocks = new ArrayList<>(Collections.nCopies(steps + 1, others));
        blocks.set(0, first);
        return LinearOperator.blockDiagonal(blocks);
    }

    @Override
    public State state() {
        return unknowns;
    }

    @Override
    public int rows() {
        return unknowns.size();
    }

    @Override
    public int columns() {
        return unknowns.size();
    }

    @Override
    public double[] apply(double[] x) {
        return blocks(b, q).apply(x);
    }

    @Override
    public LinearOperator root() {
        return root.get();
    }

    @Override
    public double typicalSigma(int variable) {
        int variables = b.state().names().size();
        return variable < variables ? b.typicalSigma(variable) : sigmasOfQ.get()[variable % variables];
    }
}
