package org.analab.analysis;

import java.util.List;
import org.analab.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Everything that has been declared. It never changes. */
public final class Experiment {
    public static final Experiment EMPTY = new Experiment(null);

    private final @Nullable Grid grid;

    private Experiment(@Nullable Grid grid) {
        this.grid = grid;
    }

    public Experiment withGrid(Grid newGrid) {
        return new Experiment(newGrid);
    }

    /** The words that must still be declared. */
    public List<String> missing() {
        return grid == null ? List.of("grid") : List.of();
    }

    @Override
    public String toString() {
        return "grid  " + (grid == null ? "missing" : grid);
    }
}
