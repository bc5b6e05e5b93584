package org.analab.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.core.AnalabException;
import org.analab.core.Prose;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.grid.Coordinates;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.Location;
import org.analab.grid.Points;
import org.analab.grid.Position;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.model.Clock;
import org.analab.observation.Observations;
import org.analab.transform.Distribution;

/**
 * The increment at one place, observation by observation, the largest share first. A share is the weight times the
 * innovation, and they add up to the increment: what an iteration left undone is a last row, the remainder.
 */
public final class IncrementExplanation extends Table {
    private static final int SHOWN = 10;
    private static final String REMAINDER = "(remainder)";

    private final String heading;
    private final double increment;

    private IncrementExplanation(Table rows, String heading, double increment) {
        super(rows);
        this.heading = heading;
        this.increment = increment;
    }

    /** At a position such as {@code lat: 41, lon: -74}. */
    public static IncrementExplanation at(Analysis analysis, Map<String, ?> place) {
        Grid grid = analysis.getField().getGrid();
        Position position = Coordinates.position(grid, place);
        Location location = Coordinates.inside(grid, position);
        String where = Coordinates.named(grid, position).entrySet().stream()
                .map(each -> each.getKey() + " " + Text.number(each.getValue()))
                .collect(Collectors.joining(", "));
        double increment = analysis.getIncrement().at(location);
        if (Double.isNaN(increment)) {
            throw new AnalabException(
                    "The analysis is masked at " + where + ".", "Choose a place where it has a value.");
        }
        String heading = Text.safe(analysis.getField().getName()) + " at " + where + ": background "
                + Text.number(analysis.getBackground().at(location), 5) + (increment < 0 ? " - " : " + ") + "increment "
                + Text.number(Math.abs(increment), 4) + " = "
                + Text.number(analysis.getField().at(location), 5);
        AnalysisDetails details = AnalysisDetails.of(analysis);
        State state = details.setup().state();
        int variable = state.variable(analysis.getVariables().get(0));
        Distribution distribution = details.setup().distribution(variable);
        if (!distribution.isGaussian() && details.setup().window().isEmpty()) {
            increment = Interpolation.value(grid, details.increment(), state.offset(variable), location);
            heading += "\nThe shares add up to " + Text.number(increment, 4) + ", the increment "
                    + (distribution.isTransformed() ? "of " + distribution.transform() : "before any clipping") + ".";
        }
        return new IncrementExplanation(
                Table.of(rows(analysis, position, location, increment)).from("the shares"), heading, increment);
    }

    private static List<Map<String, Object>> rows(
            Analysis analysis, Position position, Location location, double increment) {
        AnalysisDetails details = AnalysisDetails.of(analysis);
        Observations observations = details.setup().observations();
        Grid grid = observations.state().grid();
        double[] weights = details.weightsAt(analysis.getVariables().get(0), location);
        double[] innovations = details.problem().departures();
        double[] shares = Vectors.product(weights, innovations);
        Table listed = observations.listing();
        if (details.setup().window().isPresent()) {
            Clock clock = new Clock(analysis.getTrajectory().model().step());
            listed = listed.with(
                    "time",
                    clock.column(IntStream.range(0, shares.length)
                            .mapToObj(observations::time)
                            .toList()));
        }
        Points points = observations.points();
        Points here = grid.embed(new double[] {position.x()}, new double[] {position.y()}, new double[1]);
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int i : IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(shares[i])))
                .toList()) {
            double distance = Math.sqrt(points.squaredDistance(i, here, 0));
            Map<String, Object> row = new LinkedHashMap<>(listed.get(i));
            row.putAll(TableRows.row(
                    "distance",
                    grid.isBare()
                            ? (Object) distance
                            : Quantity.metres(distance).rounded(3),
                    "weight",
                    weights[i],
                    "innovation",
                    innovations[i],
                    "share",
                    shares[i]));
            rows.add(row);
        }
        double remainder = increment - Arrays.stream(shares).sum();
        if (!analysis.isConverged()
                || rows.isEmpty()
                || Math.abs(remainder)
                        > 1e-10 * Arrays.stream(shares).map(Math::abs).sum()) {
            rows.add(TableRows.row("station", REMAINDER, "share", remainder));
        }
        return rows;
    }

    public double getIncrement() {
        return increment;
    }

    @Override
    public String toString() {
        boolean remainder = REMAINDER.equals(get(size() - 1).get("station"));
        int count = size() - (remainder ? 1 : 0);
        List<Map<String, Object>> shown = new ArrayList<>(subList(0, Math.min(SHOWN, count)));
        if (count > SHOWN) {
            shown.add(TableRows.row(
                    "station",
                    "(" + Text.count(count - SHOWN, "other") + ")",
                    "weight",
                    Arrays.stream(numbers("weight"), SHOWN, count).sum(),
                    "share",
                    Arrays.stream(numbers("share"), SHOWN, count).sum()));
        }
        boolean visible = remainder && Math.abs(numbers("share")[count]) > 1e-3 * Math.abs(increment);
        shown.addAll(subList(count, visible ? size() : count));
        return Prose.lines(
                heading,
                Table.of(shown),
                visible
                        ? "The weights are the exact ones. The remainder is there because the scheme stopped short of them."
                        : "");
    }
}
