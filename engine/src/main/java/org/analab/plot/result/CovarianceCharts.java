package org.analab.plot.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.covariance.CovarianceModel;
import org.analab.covariance.Filter;
import org.analab.covariance.Kernel;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.linear.Vectors;
import org.analab.plot.option.Chart;

/** Covariances, and the coefficients of a filter, against distance. */
final class CovarianceCharts {
    private static final int POINTS = 240;
    /** The curves run on until the correlation is this small. */
    private static final double FADED = 0.004;

    private static final int MOST_COEFFICIENTS = 2000;
    private static final Map<String, ?> CURVES =
            Map.of("x", "distance", "y", "covariance", "by", "curve", "style", "line");

    private CovarianceCharts() {}

    /** With each term of a sum, and across the long axis if that differs. */
    static Object model(CovarianceModel model) {
        List<Kernel> kernels = kernels(model);
        Map<String, List<Kernel>> curves = new LinkedHashMap<>();
        boolean isotropic = kernels.stream().allMatch(Kernel::isIsotropic);
        curves.put(!isotropic ? "along the first axis" : kernels.size() > 1 ? "sum" : model.formula(), kernels);
        if (!isotropic) {
            curves.put(
                    "across it",
                    kernels.stream()
                            .map(each -> each.withLengths(each.crossLength(), each.crossLength(), 0))
                            .toList());
        }
        kernels.stream().filter(each -> kernels.size() > 1).forEach(each -> curves.put(each.script(), List.of(each)));
        List<String> styles = IntStream.range(0, curves.size())
                .mapToObj(c -> c == 0 ? "line" : "dashed")
                .toList();
        return Chart.preset(
                chart(curves, reach(curves)),
                Map.of("title", kernels.size() > 1 ? "" : model.script(), "style", styles));
    }

    static Object models(Map<String, CovarianceModel> models) {
        Map<String, List<Kernel>> curves = new LinkedHashMap<>();
        models.forEach((name, model) -> curves.put(name, kernels(model)));
        return chart(curves, reach(curves));
    }

    private static List<Kernel> kernels(CovarianceModel model) {
        if (model.kernels().isEmpty()) {
            throw new AnalabException(
                    model.script() + " is not a function of distance.",
                    "Plot a model such as gaussian(...), or a.covariance.");
        }
        model.terms().stream()
                .filter(term -> term.kernels().isEmpty())
                .forEach(term -> Monitor.current()
                        .warn("The plot leaves out " + term.script() + ", which is not a function of distance."));
        return model.kernels();
    }

    private static Quantity reach(Map<String, List<Kernel>> curves) {
        return curves.values().stream()
                .flatMap(List::stream)
                .map(each -> each.length().multiply(each.shape().range(FADED)))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static double covariance(List<Kernel> kernels, Quantity distance) {
        return kernels.stream().mapToDouble(kernel -> kernel.at(distance)).sum();
    }

    private static Chart chart(Map<String, List<Kernel>> curves, Quantity reach) {
        List<Map<String, Object>> rows = new ArrayList<>();
        curves.forEach((name, kernels) -> IntStream.rangeClosed(0, POINTS)
                .mapToObj(p -> reach.multiply(p).div(POINTS))
                .forEach(distance -> rows.add(
                        Map.of("curve", name, "distance", distance, "covariance", covariance(kernels, distance)))));
        return Chart.preset(Table.of(rows), CURVES);
    }

    /** The coefficients along x in the middle of the grid, beside the declared covariance and the one they are cut from. */
    static Object filter(Scheme scheme, Experiment experiment) {
        Filter filter = scheme.getFilter();
        if (filter == null) {
            throw new AnalabException(
                    scheme + " is a scheme, and has no filter to plot.",
                    "To plot its result, write a = analyze " + scheme + " and then plot a.");
        }
        if (experiment.grid().isEmpty() || experiment.backgroundErrors().isEmpty()) {
            throw new AnalabException(
                    "A filter's coefficients depend on the grid and the background error.", "Declare both first.");
        }
        CovarianceModel declared =
                experiment.backgroundErrors().values().iterator().next();
        List<Kernel> source = kernels(filter.model(declared));
        Map<String, List<Kernel>> curves = new LinkedHashMap<>();
        curves.put(declared.script(), kernels(declared));
        curves.put(filter.model(declared).script(), source);
        Quantity reach = reach(curves);
        Quantity step = new Quantity(step(experiment.grid().orElseThrow()), reach.kind());
        double[] sums = new double[1 + (int) Math.min(MOST_COEFFICIENTS, reach.div(step))];
        source.forEach(kernel -> Vectors.addTo(sums, 1, filter.coefficients(kernel, step, sums.length)));
        List<Map<String, Object>> rows = IntStream.range(0, sums.length)
                .mapToObj(i -> Map.<String, Object>of("x", step.multiply(i), "y", sums[i]))
                .toList();
        Chart coefficients = Chart.preset(Table.of(rows), Map.of("style", "both", "label", "filter coefficients"));
        return Chart.preset(chart(curves, reach), Map.of("title", scheme.toString(), "over", coefficients));
    }

    private static double step(Grid grid) {
        int middle = grid.ny() / 2 * grid.nx() + (grid.nx() - 1) / 2;
        Points pair = grid.points(new int[] {middle, Math.min(middle + 1, grid.size() - 1)}, null);
        return Math.sqrt(pair.squaredDistance(0, pair, 1));
    }
}
