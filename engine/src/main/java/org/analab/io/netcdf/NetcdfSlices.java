package org.analab.io.netcdf;

import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.io.dataset.Slice;
import org.jspecify.annotations.Nullable;

/** The horizontal layers of a NetCDF variable, each with its time, level and member. They are made on demand. */
final class NetcdfSlices extends AbstractList<Slice> {
    private static final int MOST_SLICES = 20_000_000;
    private static final String MEMBER = "realization|number|(ensemble_?)?member(_id)?|ens(emble)?\\d?";
    private static final String LEVEL =
            "(p|z)?lev(el)?s?|z|height\\d*|depth.?|altitude|(air_)?pressure.*|isobaric.*|hybrid.*";

    /** A coordinate's values over some of the variable's dimensions, or none. */
    private record Coordinate<T>(int[] dimensions, List<T> values) {}

    private record Coordinates(
            Coordinate<Instant> time,
            Coordinate<Instant> run,
            Coordinate<Double> lead,
            Coordinate<Integer> member,
            Coordinate<Quantity> level) {}

    private final NetcdfVariable data;
    private final NetcdfMesh mesh;
    private final String what;
    private final List<String> outer;
    private final List<NetcdfVariable> near;
    private final int[] shape;
    private final Lazy<Coordinates> coordinates = new Lazy<>(this::coordinates);

    NetcdfSlices(NetcdfVariable data, List<NetcdfVariable> all, NetcdfMesh mesh, String source) {
        this.data = data;
        this.mesh = mesh;
        this.what = Text.quote(data.name()) + " in " + source;
        List<String> horizontal = List.of(mesh.x().name(), mesh.y().name());
        List<String> named = Arrays.asList(data.text("coordinates").split("\\s+", -1));
        outer = data.dimensions().stream()
                .filter(name -> !horizontal.contains(name))
                .toList();
        shape = data.dimensions().stream()
                .mapToInt(name -> outer.contains(name) ? data.size(name) : 1)
                .toArray();
        near = all.stream()
                .filter(other -> outer.containsAll(NetcdfTimes.dimensions(other)))
                .filter(other -> outer.contains(other.name())
                        || named.contains(other.name())
                        || (mesh.saved() == null && other.isCalled("times?|valid_time|forecast_reference_time")))
                .filter(other -> other.variable().getDataType().isNumeric() || NetcdfTimes.isTime(other))
                .sorted(Comparator.comparing(other -> other.dimensions().isEmpty()))
                .toList();
    }

    @Override
    public int size() {
        double size = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (size > MOST_SLICES) {
            throw new AnalabException(
                    what + " is past the limit of " + Text.count(MOST_SLICES, "layer") + ".",
                    "Cut out the times that you need, with ncks.");
        }
        return (int) size;
    }

    @Override
    public Slice get(int index) {
        if (index >= size()) {
            throw new IndexOutOfBoundsException(index);
        }
        int[] origin = new int[shape.length];
        for (int d = shape.length - 1, rest = index; d >= 0; rest /= shape[d--]) {
            origin[d] = rest % shape[d];
        }
        Coordinates all = coordinates.get();
        Instant time = at(all.time, origin);
        Instant run = at(all.run, origin);
        Double lead = at(all.lead, origin);
        if (time == null && run != null) {
            time = run.plusSeconds(lead == null ? 0 : Math.round(lead));
        }
        return new Slice(
                time,
                run,
                at(all.member, origin),
                at(all.level, origin),
                () -> data.layer(origin, mesh.y().name(), mesh.x().name()));
    }

    private <T> @Nullable T at(Coordinate<T> coordinate, int[] origin) {
        int index = 0;
        for (int d : coordinate.dimensions) {
            index = index * shape[d] + origin[d];
        }
        return coordinate.values.isEmpty() ? null : coordinate.values.get(index);
    }

    private Coordinates coordinates() {
        NetcdfVariable lead =
                find(other -> other.isCalled("forecast_period|step|lead_?time") && !NetcdfTimes.isTime(other));
        NetcdfVariable run =
                find(other -> NetcdfTimes.isTime(other) && other.isCalled("forecast_reference_time|reftime.*"));
        NetcdfVariable time = find(other -> NetcdfTimes.isTime(other) && !other.equals(run));
        NetcdfVariable member = find(other -> other.isCalled(MEMBER));
        NetcdfVariable level = find(NetcdfSlices::isLevel);
        if (run == null && time != null && lead != null && !time.dimensions().containsAll(lead.dimensions())) {
            return withUnexplained(null, time, lead, member, level);
        }
        return withUnexplained(time, run, lead, member, level);
    }

    /** A dimension that nothing explains serves as members if it is called so, and otherwise as levels. */
    private Coordinates withUnexplained(
            @Nullable NetcdfVariable time,
            @Nullable NetcdfVariable run,
            @Nullable NetcdfVariable lead,
            @Nullable NetcdfVariable member,
            @Nullable NetcdfVariable level) {
        List<String> open = new ArrayList<>(
                outer.stream().filter(name -> data.size(name) > 1).toList());
        for (NetcdfVariable known : Arrays.asList(time, run, lead, member, level)) {
            open.removeAll(known == null ? List.of() : known.dimensions());
        }
        Coordinate<Integer> members = over(
                member,
                own -> Arrays.stream(own.coordinates()).mapToObj(n -> (int) n).toList());
        Coordinate<Quantity> levels = over(level, NetcdfSlices::levels);
        for (String name : open) {
            NetcdfVariable own = find(other -> other.name().equals(name));
            int[] dimension = {data.dimensions().indexOf(name)};
            List<Integer> indices = IntStream.range(0, data.size(name)).boxed().toList();
            boolean counted = name.toLowerCase(Locale.ROOT).matches(MEMBER + "|.*time.*");
            if (!counted && levels.values.size() < 2) {
                levels = new Coordinate<>(
                        dimension,
                        own != null
                                ? levels(own)
                                : indices.stream().map(i -> Quantity.bare(i)).toList());
            } else if (members.values.size() < 2) {
                members = new Coordinate<>(dimension, indices);
            }
        }
        return new Coordinates(
                over(time, own -> NetcdfTimes.instants(own, what)),
                over(run, own -> NetcdfTimes.instants(own, what)),
                over(lead, NetcdfTimes::seconds),
                members,
                levels);
    }

    private <T> Coordinate<T> over(@Nullable NetcdfVariable variable, Function<NetcdfVariable, List<T>> values) {
        return variable == null
                ? new Coordinate<>(new int[0], List.of())
                : new Coordinate<>(
                        NetcdfTimes.dimensions(variable).stream()
                                .mapToInt(data.dimensions()::indexOf)
                                .toArray(),
                        values.apply(variable));
    }

    private @Nullable NetcdfVariable find(Predicate<NetcdfVariable> test) {
        return NetcdfMesh.first(near, test);
    }

    /** Whether the numbers of the levels grow downward, and are no pressures. Some files leave that to the name. */
    boolean isDownward() {
        NetcdfVariable level = find(NetcdfSlices::isLevel);
        if (level == null || (Units.isKnown(level.units()) && Units.convertible(level.units(), "hPa"))) {
            return false;
        }
        String positive = level.text("positive");
        return positive.isEmpty()
                ? level.isCalled("depth.*")
                        && Arrays.stream(level.coordinates()).allMatch(depth -> depth >= 0)
                : positive.equalsIgnoreCase("down");
    }

    private static boolean isLevel(NetcdfVariable variable) {
        return variable.isCalled(LEVEL)
                || variable.text("axis").equals("Z")
                || !variable.text("positive").isEmpty()
                || Units.isKnown(variable.units());
    }

    private static List<Quantity> levels(NetcdfVariable variable) {
        String units = Units.isKnown(variable.units()) ? Units.canonical(variable.units()) : "";
        boolean pressure = !units.isEmpty() && Units.convertible(units, "hPa");
        boolean height = !units.isEmpty() && Units.convertible(units, "m");
        Quantity.Kind kind = pressure ? Quantity.Kind.PRESSURE : height ? Quantity.Kind.LENGTH : Quantity.Kind.BARE;
        double scale = pressure || height
                ? Units.conversion(units, pressure ? "hPa" : "m", "").scale()
                : 1;
        return Arrays.stream(variable.coordinates())
                .mapToObj(value -> new Quantity(units.equals("Pa") ? value / 100 : scale * value, kind))
                .toList();
    }
}
