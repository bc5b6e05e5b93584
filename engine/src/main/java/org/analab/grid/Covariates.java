package org.analab.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Shared;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The covariates that an analysis uses: quantities that are known beside the variable, such as the distance to a coast.
 * One may have a field, or be only a column of the stations' table. NaN marks an unknown value.
 */
public final class Covariates {
    public static final Covariates NONE = new Covariates(List.of(), Map.of());
    /** In place of a variable's number. */
    public static final int EVERY_VARIABLE = -1;

    /** A word's need of a covariate, for the stations that observe one variable. */
    public record Use(String name, String word, int variable) {}

    private final List<Use> uses;
    private final Map<String, Field> fields;
    private final Map<String, double[]> gridded = new ConcurrentHashMap<>();

    /** It serves one grid. */
    public Covariates(List<Use> uses, Map<String, Field> fields) {
        this.uses = uses;
        this.fields = fields;
    }

    public boolean hasField(String name) {
        return fields.containsKey(name);
    }

    /** Empty if unknown. */
    public String units(String name) {
        Field field = fields.get(name);
        return field == null ? "" : field.getUnits();
    }

    /** Its value in each cell. Nobody changes the array. */
    public double[] on(Grid grid, String name) {
        Field field = fields.get(name);
        if (field == null) {
            throw new AnalabException(
                    "The stations have " + Text.quote(name) + ", and the grid's points do not.",
                    "Declare it for the grid, like covariate " + Text.quote(name)
                            + ", 'file.nc'. predict and crossValidate need only the column.");
        }
        return gridded.computeIfAbsent(
                name,
                key -> Shared.lazy(List.of(Covariates.class, field, grid), () -> averaged(grid, name, field))
                        .get());
    }

    private static double[] averaged(Grid grid, String name, Field field) {
        Field local = field.averagedOn(grid.withLevels(Levels.NONE));
        if (Double.isNaN(local.getMax())) {
            throw new AnalabException(
                    "The covariate " + Text.quote(name) + " (" + field.getGrid() + ") has no value on the grid (" + grid
                            + ").",
                    "Declare one that covers it.");
        }
        return local.getValues();
    }

    /** The rows' sites with their covariates. A row's own cell comes first, and then the field at its place. */
    public Sites at(Sites sites, Table rows, int variable) {
        Map<String, double[]> values = new LinkedHashMap<>();
        for (Use use : uses) {
            Field field = fields.get(use.name);
            if (field == null && !rows.has(use.name) && !rows.isEmpty() && applies(use, variable)) {
                List<String> known = Stream.concat(fields.keySet().stream(), rows.columnNames().stream())
                        .toList();
                throw new AnalabException(
                        use.word + " cannot use " + Text.quote(use.name)
                                + ", which is neither a covariate nor a column of " + rows.source() + ".",
                        Spelling.advice(use.name, known));
            }
            values.computeIfAbsent(use.name, name -> at(sites, rows, name, field));
        }
        return sites.with(values);
    }

    private static boolean applies(Use use, int variable) {
        return use.variable == EVERY_VARIABLE || use.variable == variable;
    }

    private static double[] at(Sites sites, Table rows, String name, @Nullable Field field) {
        double[] values = rows.has(name) ? rows.numbers(name) : Vectors.filled(sites.size(), Double.NaN);
        Units.Conversion conversion = field == null || !rows.has(name)
                ? Units.Conversion.NONE
                : Units.conversion(rows.column(name).units(), field.getUnits(), "the column " + Text.quote(name));
        for (int row = 0; row < values.length; row++) {
            if (Double.isInfinite(values[row])) {
                throw new AnalabException(
                        rows.place(row) + ": " + Text.quote(name) + " is infinite.",
                        "Correct it, or leave the cell empty.");
            }
            values[row] = field != null && Double.isNaN(values[row]) && !Double.isNaN(sites.i()[row])
                    ? interpolated(field, sites.position(row))
                    : conversion.apply(values[row]);
        }
        return values;
    }

    /** From those of the points around it that have a value, so that a station at the field's edge keeps one. */
    private static double interpolated(Field field, Position position) {
        double[] sums = new double[2];
        field.getGrid()
                .locate(position)
                .ifPresent(at -> Interpolation.weights(field.getGrid(), at, (point, weight) -> {
                    if (!Double.isNaN(field.getAt(point))) {
                        sums[0] += weight * field.getAt(point);
                        sums[1] += weight;
                    }
                }));
        return sums[0] / sums[1];
    }

    /** One that a site needs for this variable, and has no value of. */
    public Optional<String> lacking(Sites sites, int site, int variable) {
        for (Use use : uses) {
            if (applies(use, variable) && Double.isNaN(sites.covariate(use.name)[site])) {
                return Optional.of(use.name);
            }
        }
        return Optional.empty();
    }
}
