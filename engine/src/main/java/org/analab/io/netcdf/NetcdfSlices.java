package org.analab.io.netcdf;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.io.dataset.FileTime;
import org.analab.io.dataset.Slice;
import org.analab.io.time.CfCalendar;
import org.jspecify.annotations.Nullable;

/** The horizontal layers of a NetCDF variable, each with its time, level and member. They are made on demand. */
final class NetcdfSlices extends AbstractList<Slice> {
    private static final int MOST_SLICES = 20_000_000;
    private static final String MEMBER = "realization|number|(ensemble_?)?member(_id)?|ens(emble)?\\d?";
    /** ERA5 keeps its final data under 1, and the latest months under 5. */
    private static final String VERSION = "expver";

    private static final String LEVEL =
            "(p|z)?lev(el)?s?|z|height\\d*|depth.?|altitude|(air_)?pressure.*|isobaric.*|hybrid.*";

    /** A coordinate's values over some of the variable's dimensions, or none. */
    private record Coordinate<T>(int[] dimensions, List<T> values) {}

    private record Coordinates(
            Coordinate<FileTime> time,
            Coordinate<FileTime> run,
            Coordinate<Quantity> period,
            Coordinate<Double> lead,
            Coordinate<Integer> member,
            Coordinate<Quantity> level,
            Coordinate<Integer> version,
            CfCalendar calendar) {}

    private final NetcdfVariable data;
    private final NetcdfMesh mesh;
    private final String what;
    private final List<String> outer;
    private final List<NetcdfVariable> all;
    private final List<NetcdfVariable> near;
    private final int[] shape;
    private final Lazy<Coordinates> coordinates = new Lazy<>(this::coordinates);

    NetcdfSlices(NetcdfVariable data, List<NetcdfVariable> all, NetcdfMesh mesh, String source) {
        this.data = data;
        this.all = all;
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
        Coordinates known = coordinates.get();
        FileTime time = at(known.time, origin);
        FileTime run = at(known.run, origin);
        Double lead = at(known.lead, origin);
        if (time == null && run != null) {
            time = known.calendar.plus(run, lead == null ? 0 : 1000 * Math.round(lead));
        }
        int moving = data.dimensions().indexOf(mesh.movesAlong());
        return new Slice(
                time,
                run,
                at(known.period, origin),
                at(known.member, origin),
                at(known.level, origin),
                at(known.version, origin),
                moving < 0 ? null : () -> mesh.mesh(origin[moving]),
                () -> data.layer(origin, mesh.y().name(), mesh.x().name()));
    }

    /** What its times and its count of layers do not say. */
    Stream<String> remarks() {
        NetcdfVariable time = find(NetcdfTimes::isTime);
        String calendar = time == null ? "" : NetcdfTimes.calendarName(time);
        return Stream.concat(
                Stream.of(calendar.isEmpty() ? "" : calendar + " calendar"),
                outer.stream().filter(name -> data.size(name) == 0).map(name -> name + " has length 0"));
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
        boolean startsRun = time != null
                && lead != null
                && !time.dimensions().containsAll(lead.dimensions())
                && (lead.variable().getSize() > 1 || !time.text("standard_name").equals("time"));
        if (run == null && startsRun) {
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
        NetcdfVariable version =
                find(other -> other.name().equals(VERSION) && other.dimensions().equals(List.of(VERSION)));
        for (NetcdfVariable known : Arrays.asList(time, run, lead, member, level, version)) {
            open.removeAll(known == null ? List.of() : known.dimensions());
        }
        Coordinate<Integer> members = over(member, NetcdfSlices::wholeNumbers);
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
                over(time, own -> NetcdfTimes.dates(own, what)),
                over(run, own -> NetcdfTimes.dates(own, what)),
                over(time, this::periods),
                over(time == null ? lead : null, own -> NetcdfTimes.seconds(own, what)),
                members,
                levels,
                over(version, NetcdfSlices::wholeNumbers),
                CfCalendar.named(run == null ? "" : run.text("calendar")).orElse(CfCalendar.STANDARD));
    }

    private List<Quantity> periods(NetcdfVariable time) {
        NetcdfVariable bounds = NetcdfMesh.first(all, other -> other.name().equals(time.text("bounds")));
        return bounds == null
                        || !bounds.variable().getDataType().isNumeric()
                        || data.text("cell_methods").contains(time.name() + ": point")
                ? List.of()
                : NetcdfTimes.periods(time, bounds, what);
    }

    private static List<Integer> wholeNumbers(NetcdfVariable variable) {
        return Arrays.stream(variable.coordinates()).mapToObj(n -> (int) n).toList();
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
        if (level == null || Units.measures(level.units(), "hPa")) {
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
        String units = Units.canonical(variable.units());
        boolean pressure = Units.measures(units, "hPa");
        boolean height = Units.measures(units, "m") || Units.measures(units, "m2/s2");
        Quantity.Kind kind = pressure ? Quantity.Kind.PRESSURE : height ? Quantity.Kind.LENGTH : Quantity.Kind.BARE;
        double scale = pressure || height
                ? Units.conversion(units, pressure ? "hPa" : "m", "").scale()
                : 1;
        return Arrays.stream(variable.coordinates())
                .mapToObj(value -> new Quantity(units.equals("Pa") ? value / 100 : scale * value, kind))
                .toList();
    }
}
