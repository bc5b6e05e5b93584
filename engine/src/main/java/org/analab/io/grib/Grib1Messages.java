package org.analab.io.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.analab.core.Quantity;
import org.analab.io.dataset.Slice;
import org.jspecify.annotations.Nullable;
import ucar.nc2.grib.GribStatType;
import ucar.nc2.grib.grib1.Grib1ParamLevel;
import ucar.nc2.grib.grib1.Grib1ParamTime;
import ucar.nc2.grib.grib1.Grib1Parameter;
import ucar.nc2.grib.grib1.Grib1SectionProductDefinition;
import ucar.nc2.grib.grib1.tables.Grib1Customizer;
import ucar.unidata.io.RandomAccessFile;

/** Reads messages of GRIB edition 1, with netCDF-Java's tables. */
final class Grib1Messages {
    private static final int ECMWF = 98;
    private static final int LONG_MESSAGE = 0x800000;
    /** The parameters of ECMWF's table 128 that are summed from the start of the run, though no message says so. */
    private static final Set<Integer> SUMMED = Set.of(
            8, 9, 20, 21, 22, 44, 45, 50, 57, 58, 142, 143, 144, 145, 146, 147, 169, 175, 176, 177, 178, 179, 180, 181,
            182, 189, 195, 196, 197, 205, 208, 209, 210, 211, 212, 228, 239, 240);

    /** Where a message's sections start; the grid and the bitmap are -1 if it has none. */
    private record Sections(long product, long grid, long bitmap, long data) {}

    private final RandomAccessFile in;
    private final String source;
    private final Map<ByteBuffer, GribGrid.Placed> grids = new HashMap<>();
    private final Map<Integer, Grib1Customizer> centres = new HashMap<>();

    Grib1Messages(RandomAccessFile in, String source) {
        this.in = in;
        this.source = source;
    }

    /** ECMWF counts a message of over 8 MB in units of 120 bytes, and puts the remainder in the data's length. */
    long length(long start) throws IOException {
        long length = lengthAt(start + 4);
        long remainder = length < LONG_MESSAGE ? 120 : lengthAt(sections(start).data);
        return remainder < 120 ? (length - LONG_MESSAGE) * 120 - remainder + 4 : length;
    }

    private long lengthAt(long position) throws IOException {
        return GribContents.read(in, position, 3).unsigned(1, 3);
    }

    private GribGrid.Placed grid(Octets definition) {
        return grids.computeIfAbsent(
                ByteBuffer.wrap(definition.bytes()), key -> GribGrids.ofEdition1(definition, source));
    }

    private Octets section(long position) throws IOException {
        return GribContents.read(in, position, lengthAt(position));
    }

    private Sections sections(long start) throws IOException {
        int flags = GribContents.read(in, start + 8, 8).get(8);
        long grid = start + 8 + lengthAt(start + 8);
        long bitmap = (flags & 128) == 0 ? grid : grid + lengthAt(grid);
        long data = (flags & 64) == 0 ? bitmap : bitmap + lengthAt(bitmap);
        return new Sections(start + 8, grid == bitmap ? -1 : grid, bitmap == data ? -1 : bitmap, data);
    }

    GribField field(long start) throws IOException {
        Sections sections = sections(start);
        Grib1SectionProductDefinition product =
                new Grib1SectionProductDefinition(section(sections.product).bytes());
        Grib1Customizer tables = centres.computeIfAbsent(
                tableOwner(product),
                centre -> Grib1Customizer.factory(centre, product.getSubCenter(), product.getTableVersion(), null));
        GribGrid.Placed grid = sections.grid < 0
                ? GribGrid.unsupported("known by its centre's number alone", source)
                : grid(section(sections.grid));
        Grib1ParamLevel surface = tables.getParamLevel(product);
        int type = surface.getLevelType();
        Quantity level = GribField.level(
                Double.parseDouble(Float.toString(surface.getValue1())),
                type == 109 ? "1" : tables.getLevelUnits(type));
        Grib1ParamTime time = product.getParamTime(tables);
        GribField.Kind kind = kind(product, tables, level, time.getStatType(), grid);
        Slice.Values values = () -> values(sections, product.getDecimalScale(), kind);
        return new GribField(kind, validity(product, time, kind).slice(member(product), level, values));
    }

    /** Centres that send their data through ECMWF use its tables. */
    private static int tableOwner(Grib1SectionProductDefinition product) {
        return product.getSubCenter() == ECMWF && product.getTableVersion() >= 128 ? ECMWF : product.getCenter();
    }

    /** The number of ECMWF's local definition, or 0. */
    private static int localDefinition(Grib1SectionProductDefinition product) {
        Octets octets = new Octets(product.getRawBytes());
        boolean ecmwf = product.getCenter() == ECMWF || product.getSubCenter() == ECMWF;
        return ecmwf && octets.bytes().length >= 51 ? octets.get(41) : 0;
    }

    private static GribField.Validity validity(
            Grib1SectionProductDefinition product, Grib1ParamTime time, GribField.Kind kind) {
        Octets octets = new Octets(product.getRawBytes());
        Instant run =
                octets.get(13) == 255 ? null : GribField.date(100 * (octets.get(25) - 1) + octets.get(13), octets, 14);
        if (run == null) {
            return GribField.Validity.TIMELESS;
        }
        int unit = product.getTimeUnit();
        int range = octets.get(21);
        Instant end = GribField.later(run, time.isInterval() ? time.getInterval()[1] : time.getForecastTime(), unit, 1);
        if (range >= 2 && range <= 5) {
            return new GribField.Validity(run, GribField.later(run, octets.get(19), unit, 1), end);
        }
        // Monthly means count every field that went into them, but give the step between their runs.
        Instant month = GribField.later(run, 1, 3, 1);
        long count = octets.unsigned(22, 2);
        if (range >= 113
                && octets.get(15) == 1
                && count > 1
                && count % Duration.between(run, month).toDays() == 0
                && end.isAfter(month.plus(Duration.ofDays(2)))) {
            return new GribField.Validity(run, run, month);
        }
        return new GribField.Validity(
                run, !time.isInterval() && kind.statistics().contains(GribStatistic.SUM) ? run : null, end);
    }

    /** Over time, and then as ECMWF's kind of data (octet 43) or its table says. */
    private static List<GribStatistic> statistics(
            Grib1SectionProductDefinition product, @Nullable GribStatType overTime) {
        Octets octets = new Octets(product.getRawBytes());
        int table = tableOwner(product) == ECMWF ? product.getTableVersion() : 0;
        int type = localDefinition(product) == 0 ? 0 : octets.get(43);
        boolean summed = table == 128 && SUMMED.contains(product.getParameterNumber()) && (type < 80 || type > 83);
        return Stream.of(
                        overTime != null
                                ? GribStatistic.overTime(
                                        List.of(GribStatType.values()).indexOf(overTime))
                                : summed ? GribStatistic.SUM : GribStatistic.NONE,
                        switch (type) {
                            case 17 -> GribStatistic.overMembers(0);
                            case 18 -> GribStatistic.overMembers(4);
                            case 33 -> GribStatistic.DIFFERENCE;
                            case 80 -> overTime == null ? GribStatistic.overTime(0) : GribStatistic.NONE;
                            case 81, 82 -> GribStatistic.overTime(type - 79);
                            case 83 -> GribStatistic.overTime(6);
                            default -> GribStatistic.NONE;
                        },
                        table == 171 || table == 200 ? GribStatistic.DIFFERENCE : GribStatistic.NONE)
                .filter(statistic -> !statistic.equals(GribStatistic.NONE))
                .distinct()
                .toList();
    }

    private static GribField.Kind kind(
            Grib1SectionProductDefinition product,
            Grib1Customizer tables,
            @Nullable Quantity level,
            @Nullable GribStatType statistic,
            GribGrid.Placed grid) {
        int number = product.getParameterNumber();
        int table = product.getTableVersion();
        Grib1Parameter parameter = tables.getParameter(
                tableOwner(product), product.getSubCenter() == ECMWF ? 0 : product.getSubCenter(), table, number);
        String description = parameter == null ? "parameter " + table + "-" + number : parameter.getDescription();
        String surface = GribNames.joined(tables.getLevelNameShort(product.getLevelType()));
        String common = table < 128 || table == 253 ? GribNames.ofEdition1(number) : null;
        return new GribField.Kind(
                GribNames.shortName(
                        common, parameter == null ? null : parameter.getName(), description, surface, level),
                description,
                parameter == null ? "" : Objects.requireNonNullElse(parameter.getUnit(), ""),
                surface,
                statistic == null ? "" : statistic.name(),
                statistics(product, statistic),
                grid);
    }

    /** The library misses the members of ECMWF's seasonal forecasts, and of ensembles whose local section is short. */
    private static @Nullable Integer member(Grib1SectionProductDefinition product) {
        Octets octets = new Octets(product.getRawBytes());
        int definition = localDefinition(product);
        if (Set.of(12, 15, 16).contains(definition)) {
            return (int) octets.unsigned(50, 2);
        } else if (Set.of(1, 18, 26, 30, 36).contains(definition) && (octets.get(51) > 0 || octets.get(50) > 0)) {
            return octets.get(50);
        }
        return product.isEnsemble() ? product.getPerturbationNumber() : null;
    }

    private double[] values(Sections sections, int decimalScale, GribField.Kind kind) throws IOException {
        Octets head = GribContents.read(in, sections.data, 11);
        int flags = head.get(4);
        if ((flags & 192) != 0) {
            String packing = (flags & 128) != 0 ? "spherical harmonics" : "second-order packing";
            throw GribContents.unsupportedPacking(kind.shortName(), packing, source);
        }
        byte[] bitmap = sections.bitmap < 0
                ? null
                : GribContents.read(in, sections.bitmap + 6, lengthAt(sections.bitmap) - 6)
                        .bytes();
        GribGrid order = kind.grid().order();
        int points = order.storedPoints();
        int width = head.get(11);
        double reference = ((head.get(7) & 128) == 0 ? 1 : -1)
                * (double) head.unsigned(8, 3)
                * Math.pow(16, (head.get(7) & 127) - 70);
        if (width == 0) {
            // A constant field stores its value itself, whatever decimal scale stands beside it.
            return order.layer(GribField.spread(bitmap, points, i -> reference));
        }
        long most = Math.min(((long) points * width + 7) / 8, in.length() - sections.data - 11);
        long length = lengthAt(sections.data);
        // The length of a long message's data is a remainder.
        Bits bits = new Bits(GribContents.read(
                        in, sections.data + 11, length < 120 && in.length() > LONG_MESSAGE ? most : length - 11)
                .bytes());
        double step = Math.pow(2, head.signed(5, 2));
        double decimal = Math.pow(10, decimalScale);
        return order.layer(GribField.spread(bitmap, points, i -> (reference + step * bits.read(width)) / decimal));
    }
}
