package org.analab.analysis;

import java.util.List;
import java.util.function.Function;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.scheme.MinimizationRun;

/** J, Jb, Jo and the norm of the scheme's own gradient at each iteration, starting from 0 at the background. */
public final class History extends Table {
    private final String scheme;

    History(String scheme, List<MinimizationRun.Step> steps) {
        super(table(steps));
        this.scheme = scheme;
    }

    private static Table table(List<MinimizationRun.Step> steps) {
        Table table = EMPTY.with("iteration", column(steps, MinimizationRun.Step::iteration))
                .with("J", column(steps, step -> step.cost().total()))
                .with("Jb", column(steps, step -> step.cost().background()))
                .with("Jo", column(steps, step -> step.cost().observation()))
                .with("gradient", column(steps, MinimizationRun.Step::gradient));
        boolean outer = steps.stream().anyMatch(step -> step.outerLoop() > 1);
        return (outer ? table.with("outerLoop", column(steps, MinimizationRun.Step::outerLoop)) : table)
                .from("the history");
    }

    private static Column column(List<MinimizationRun.Step> steps, Function<MinimizationRun.Step, Object> cell) {
        return Column.of(steps.stream().map(cell).toList());
    }

    /** The scheme, as a script spells it. */
    public String getScheme() {
        return scheme;
    }
}
