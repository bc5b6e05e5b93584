package org.analab.io.netcdf.stations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.io.file.FileKind;
import org.analab.io.file.PlainFile;
import org.analab.io.file.StoredTable;
import org.analab.io.netcdf.NetcdfLibrary;
import org.jspecify.annotations.Nullable;
import ucar.nc2.Dimension;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;
import ucar.unidata.io.RandomAccessFile;

/** A NetCDF file of points, stations, profiles or tracks: CF's, or a plain list with lat and lon along one dimension. */
public final class StationFile {
    private final String source;
    private final String featureType;
    private final List<StationVariable> variables = new ArrayList<>();
    private final List<Samples.Link> links = new ArrayList<>();
    private final List<StationVariable> position;

    private StationFile(NetcdfFile file, String source) {
        this.source = source;
        featureType = file.findAttValueIgnoreCase(null, "featureType", "");
        Set<Dimension> ofNumbers = file.getVariables().stream()
                .filter(each -> each.getDataType().isNumeric())
                .flatMap(each -> each.getDimensions().stream())
                .collect(Collectors.toSet());
        Map<String, Long> uses = file.getVariables().stream()
                .collect(Collectors.groupingBy(Variable::getShortName, Collectors.counting()));
        for (Variable each : file.getVariables()) {
            if (each.getDataType().isNumeric() || each.getDataType().isString()) {
                String name = uses.getOrDefault(each.getShortName(), 0L) > 1 ? each.getFullName() : each.getShortName();
                StationVariable variable = StationVariable.of(each, name, ofNumbers);
                Samples.Link.of(variable, List.copyOf(ofNumbers))
                        .ifPresentOrElse(links::add, () -> variables.add(variable));
            }
        }
        Map<StationVariable, String> roles = CfRoles.of(variables);
        position = variables.stream()
                .filter(each -> List.of("lat", "lon").contains(roles.getOrDefault(each, "")))
                .toList();
    }

    /** Whether the file holds stations and not a grid. False if it cannot be read. */
    public static boolean recognises(Path file) {
        try {
            return open(
                    file, read -> !read.featureType.isEmpty() ? read.isPlaced() : read.isPlaced() && read.rank() == 1);
        } catch (AnalabException unreadable) {
            return false;
        }
    }

    /** A row for each value of this variable, or else of the variables that most have the same dimensions. */
    public static StoredTable read(Path file, @Nullable String variable) {
        return open(file, read -> read.table(variable));
    }

    private static <T> T open(Path file, Function<StationFile, T> use) {
        String source = FileKind.name(file);
        try (PlainFile plain = PlainFile.of(file);
                RandomAccessFile in = NetcdfLibrary.open(plain.path())) {
            synchronized (NetcdfLibrary.LOCK) {
                return use.apply(new StationFile(NetcdfLibrary.netcdf(in), source));
            }
        } catch (AnalabException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
            throw new AnalabException(
                    source + " is truncated or damaged, or uses a feature of NetCDF that cannot be read.",
                    "Fetch it again, or rewrite it with nccopy -k nc6.",
                    e);
        }
    }

    private int rank() {
        return position.get(0).dimensions().size();
    }

    /** On a grid, latitude and longitude have a dimension each, or share two. */
    private boolean isPlaced() {
        return position.size() == 2
                && (!featureType.isEmpty()
                        || (rank() <= 1
                                && position.get(0)
                                        .dimensions()
                                        .equals(position.get(1).dimensions())));
    }

    private StoredTable table(@Nullable String wanted) {
        if (!isPlaced()) {
            throw position.size() < 2
                    ? new AnalabException(
                            source + " has no latitude and longitude of stations.",
                            "Name them lat and lon, or give them the units degrees_north and degrees_east.")
                    : new AnalabException(
                            source + " holds a grid, not stations.",
                            "A grid can serve as the background. Stations have lat and lon along one dimension.");
        }
        Optional<StationVariable> chosen = variables.stream()
                .filter(each -> each.name().equals(wanted))
                .findFirst()
                .or(() -> only(variables.stream()
                        .filter(each -> each.text("standard_name").equals(wanted))
                        .toList()));
        List<Dimension> own = chosen.map(StationVariable::dimensions).orElseGet(this::usualDimensions);
        if (!locates(own)) {
            throw new AnalabException(
                    "In " + source + ", "
                            + chosen.map(each -> Text.quote(each.name()) + " does not lie")
                                    .orElse("no variable lies")
                            + " along the dimensions of the latitude and the longitude.",
                    "A ragged array needs CF's attribute sample_dimension or instance_dimension.");
        }
        List<StationVariable> reached = variables.stream()
                .filter(each -> Samples.reach(own, links, each))
                .toList();
        Map<String, StationVariable> named = named(reached, chosen.orElse(null), wanted);
        Table table = StationColumns.of(named, own, new Samples(own, links, source), source);
        List<String> others = variables.stream()
                .filter(each -> !reached.contains(each) && !each.isText() && locates(each.dimensions()))
                .map(StationVariable::name)
                .toList();
        return new StoredTable(
                table,
                "NetCDF, " + (featureType.isEmpty() ? "a list of stations" : "CF " + Text.safe(featureType))
                        + (others.isEmpty() ? "" : " (other rows for variable: " + Text.list(others) + ")"));
    }

    private Optional<StationVariable> only(List<StationVariable> alike) {
        if (alike.size() > 1) {
            throw new AnalabException(
                    source + " has several variables of that standard name.",
                    "Choose among "
                            + Text.list(
                                    alike.stream().map(StationVariable::name).toList()) + ".");
        }
        return alike.stream().findFirst();
    }

    /** Coordinates get the names of the standard columns. Another variable of such a name makes way. */
    private static Map<String, StationVariable> named(
            List<StationVariable> reached, @Nullable StationVariable chosen, @Nullable String wanted) {
        Map<StationVariable, String> roles =
                CfRoles.of(reached.stream().filter(each -> !each.equals(chosen)).toList());
        Map<String, StationVariable> named = new LinkedHashMap<>();
        for (StationVariable each : reached) {
            String name = each.equals(chosen) && wanted != null ? wanted : each.name();
            named.putIfAbsent(roles.getOrDefault(each, roles.containsValue(name) ? name + "_" : name), each);
        }
        return named;
    }

    private boolean locates(List<Dimension> own) {
        return position.stream().allMatch(each -> Samples.reach(own, links, each));
    }

    /** Those that give the most variables of numbers a cell in each row; bounds would double the rows. */
    private List<Dimension> usualDimensions() {
        Map<StationVariable, String> roles = CfRoles.of(variables);
        Set<String> bounds = variables.stream().map(each -> each.text("bounds")).collect(Collectors.toSet());
        List<List<Dimension>> shapes = variables.stream()
                .filter(each -> !each.isText() && !roles.containsKey(each) && !bounds.contains(each.name()))
                .map(StationVariable::dimensions)
                .filter(this::locates)
                .toList();
        // The shapes along which time or height varies are those of the observations themselves.
        Comparator<List<Dimension>> byCoordinates = Comparator.comparingLong(shape -> roles.keySet().stream()
                .filter(each -> Samples.reach(shape, links, each))
                .count());
        return shapes.stream()
                .distinct()
                .max(byCoordinates.thenComparingInt(shape -> Collections.frequency(shapes, shape)))
                .orElse(position.get(0).dimensions());
    }
}
