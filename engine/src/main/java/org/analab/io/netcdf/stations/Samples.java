package org.analab.io.netcdf.stations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Text;
import ucar.nc2.Dimension;

/**
 * The rows of a file: one for each combination of some dimensions, with its index along these and along every
 * dimension that a ragged array ties to them. That covers all the layouts of CF's chapter 9.
 */
final class Samples {
    static final int MOST_ROWS = 50_000_000;

    /** A count variable or an index variable, which gives each sample its instance. */
    record Link(StationVariable variable, Dimension samples, Dimension instances) {
        static Optional<Link> of(StationVariable variable, List<Dimension> all) {
            boolean counts = !variable.text("sample_dimension").isEmpty();
            String other = variable.text(counts ? "sample_dimension" : "instance_dimension");
            return all.stream()
                    .filter(dimension -> other.equals(dimension.getShortName()))
                    .filter(dimension -> variable.dimensions().size() == 1 && !variable.isText())
                    .findFirst()
                    .map(dimension -> counts
                            ? new Link(
                                    variable, dimension, variable.dimensions().get(0))
                            : new Link(variable, variable.dimensions().get(0), dimension));
        }

        /** -1 for a sample that has no instance. */
        private int[] owners(String source) {
            double[] numbers = variable.numbers();
            boolean counts = !variable.text("sample_dimension").isEmpty();
            double reach = counts
                    ? Arrays.stream(numbers).filter(count -> count > 0).sum() - samples.getLength()
                    : Arrays.stream(numbers).filter(index -> index >= 0).max().orElse(-1) + 1 - instances.getLength();
            if (reach > 0) {
                throw new AnalabException(
                        "In " + source + ", " + Text.quote(variable.name()) + " points past the end of the dimension "
                                + Text.quote((counts ? samples : instances).getShortName()) + ".",
                        "Write the file again. CF counts indices from 0.");
            }
            int[] owners = new int[samples.getLength()];
            Arrays.setAll(owners, sample -> !counts && numbers[sample] >= 0 ? (int) numbers[sample] : -1);
            int start = 0;
            for (int instance = 0; counts && instance < numbers.length; instance++) {
                int end = start + Math.max(0, (int) numbers[instance]);
                Arrays.fill(owners, start, end, instance);
                start = end;
            }
            return owners;
        }
    }

    private final List<Dimension> own;
    private final Map<Dimension, int[]> indices = new LinkedHashMap<>();
    private final int size;

    Samples(List<Dimension> own, List<Link> links, String source) {
        this.own = own;
        double count = own.stream().mapToDouble(Dimension::getLength).reduce(1, (a, b) -> a * b);
        String fix = "Cut out the times or stations that you need, with ncks.";
        if (count > MOST_ROWS) {
            throw new AnalabException(source + " is past the limit of 50,000,000 rows.", fix);
        }
        Memory.require(count * (8 + own.size() + links.size()), "Reading " + source, fix);
        size = (int) count;
        int stride = size;
        for (Dimension dimension : own) {
            int step = stride / Math.max(1, dimension.getLength());
            indices.put(
                    dimension,
                    IntStream.range(0, size)
                            .map(row -> row / step % dimension.getLength())
                            .toArray());
            stride = step;
        }
        for (Link link : followed(own, links)) {
            int[] owners = link.owners(source);
            indices.put(
                    link.instances,
                    Arrays.stream(along(link.samples))
                            .map(i -> i < 0 ? -1 : owners[i])
                            .toArray());
        }
    }

    /** The links that lead on from these dimensions, in order: from levels to profiles, and then to stations. */
    private static List<Link> followed(List<Dimension> own, List<Link> links) {
        List<Dimension> known = new ArrayList<>(own);
        List<Link> followed = new ArrayList<>();
        for (int next = 0; next < known.size(); next++) {
            for (Link link : links) {
                if (link.samples.equals(known.get(next)) && !known.contains(link.instances)) {
                    known.add(link.instances);
                    followed.add(link);
                }
            }
        }
        return followed;
    }

    /** Whether rows along these dimensions would each have one cell of the variable. */
    static boolean reach(List<Dimension> own, List<Link> links, StationVariable variable) {
        List<Dimension> known = new ArrayList<>(own);
        followed(own, links).forEach(link -> known.add(link.instances));
        return known.containsAll(variable.dimensions());
    }

    int size() {
        return size;
    }

    private int[] along(Dimension dimension) {
        return Objects.requireNonNull(indices.get(dimension));
    }

    /** Where each row's cell lies among the values of a variable with these dimensions; -1 if it has none. */
    int[] offsets(List<Dimension> dimensions) {
        int[] offsets = new int[size];
        for (Dimension dimension : dimensions) {
            int[] index = along(dimension);
            Arrays.setAll(
                    offsets,
                    row -> offsets[row] < 0 || index[row] < 0 ? -1 : offsets[row] * dimension.getLength() + index[row]);
        }
        return offsets;
    }

    /** A row by its indices, as ncdump counts them: "station 3, time 0". */
    String place(int row) {
        List<String> parts = own.stream()
                .map(dimension -> Text.safe(String.valueOf(dimension.getShortName())) + " " + along(dimension)[row])
                .toList();
        return parts.isEmpty() ? "its one value" : String.join(", ", parts);
    }
}
