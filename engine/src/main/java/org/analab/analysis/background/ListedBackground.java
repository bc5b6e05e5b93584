package org.analab.analysis.background;

import java.util.Arrays;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Sites;
import org.analab.linear.Vectors;
import org.analab.observation.Guess;

/** A background given as numbers: one in all, one for each level, or one for each grid point. */
public final class ListedBackground extends BackgroundSource {
    private final double[] values;

    public ListedBackground(double[] values) {
        this.values = values;
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new AnalabException("The background contains a value that is not a finite number.", "Correct it.");
        }
    }

    @Override
    public Guess guess(Evidence evidence) {
        Grid grid = evidence.state().grid();
        if (values.length == 1) {
            return new Uniform(
                    values[0], new Lazy<>(() -> evidence.field(Vectors.filled(grid.size(), values[0]))), toString());
        }
        if (values.length != grid.size() && values.length != grid.nz()) {
            throw new AnalabException(
                    "The background has " + Text.count(values.length, "value") + ", and the grid has "
                            + Text.count(grid.size(), "point") + " on " + Text.count(grid.nz(), "level") + ".",
                    "Give one for each point, or one for each level.");
        }
        int repeats = grid.size() / values.length;
        double[] all = new double[grid.size()];
        Arrays.setAll(all, point -> values[point / repeats]);
        return new FieldGuess(evidence.field(all), toString());
    }

    private record Uniform(double value, Lazy<Field> whole, String description) implements Guess {
        @Override
        public Field field() {
            return whole.get();
        }

        @Override
        public double[] at(Sites sites) {
            return Vectors.filled(sites.size(), value);
        }
    }

    @Override
    public boolean needsGrid() {
        return values.length > 1;
    }

    @Override
    public boolean suitsAnyVariable() {
        return values.length == 1 && values[0] == 0;
    }

    public double first() {
        return values[0];
    }

    @Override
    public String toString() {
        return values.length == 1 ? Text.number(values[0]) : Text.count(values.length, "listed value");
    }
}
