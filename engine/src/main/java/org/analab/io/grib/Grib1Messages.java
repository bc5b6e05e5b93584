package org.analab.io.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.analab.core.Quantity;
import org.analab.io.dataset.Slice;
import org.jspecify.annotations.Nullable;
import ucar.nc2.grib.GribStatType;
import ucar.nc2.grib.grib1.Grib1DataReader;
import ucar.nc2.grib.grib1.Grib1ParamLevel;
import ucar.nc2.grib.grib1.Grib1ParamTime;
import ucar.nc2.grib.grib1.Grib1Parameter;
import ucar.nc2.grib.grib1.Grib1SectionProductDefinition;
import ucar.nc2.grib.grib1.tables.Grib1Customizer;
import ucar.unidata.io.RandomAccessFile;

/** Reads messages of GRIB edition 1, with netCDF-Java's tables and unpacking. */
final class Grib1Messages {
    private static final int ECMWF = 98;
    private static final int LONG_MESSAGE = 0x800000;
    /** By the code of a time unit; 0 where its length varies. */
    private static final int[] SECONDS = {60, 3600, 86_400, 0, 0, 0, 0, 0, 0, 0, 10_800, 21_600, 43_200, 900, 1800};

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
                product.getCenter(),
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
        Instant run = Instant.ofEpochMilli(product.getReferenceDate().getMillis());
        int steps = time.isInterval() ? time.getInterval()[1] : time.getForecastTime();
        Slice.Values values = () -> values(sections, product.getDecimalScale(), kind);
        return new GribField(
                kind, new Slice(later(run, steps, product.getTimeUnit()), run, member(product), level, values));
    }

    private static GribField.Kind kind(
            Grib1SectionProductDefinition product,
            Grib1Customizer tables,
            @Nullable Quantity level,
            @Nullable GribStatType statistic,
            GribGrid.Placed grid) {
        int number = product.getParameterNumber();
        int table = product.getTableVersion();
        Grib1Parameter parameter = tables.getParameter(product.getCenter(), product.getSubCenter(), table, number);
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
                grid);
    }

    /** The library misses the members of ECMWF's ensembles whose local section is short. */
    private static @Nullable Integer member(Grib1SectionProductDefinition product) {
        Octets octets = new Octets(product.getRawBytes());
        if (product.getCenter() == ECMWF && octets.bytes().length >= 51 && octets.get(41) == 1 && octets.get(51) > 0) {
            return octets.get(50);
        }
        return product.isEnsemble() ? product.getPerturbationNumber() : null;
    }

    private static Instant later(Instant run, int steps, int unit) {
        if (unit == 3 || unit == 4) {
            return run.atOffset(ZoneOffset.UTC)
                    .plusMonths(unit == 3 ? steps : 12L * steps)
                    .toInstant();
        }
        int seconds = unit == 254 ? 1 : unit < SECONDS.length ? SECONDS[unit] : 0;
        if (seconds == 0 && steps != 0) {
            throw new IllegalArgumentException("Time unit " + unit);
        }
        return run.plusSeconds((long) steps * seconds);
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
        // A constant field stores its value itself, whatever decimal scale stands beside it.
        int scale = head.get(11) == 0 ? 0 : decimalScale;
        return order.layer(new Grib1DataReader(scale, 0, points, 1, points, sections.data).getData(in, bitmap));
    }
}
