package org.analab.io.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.io.dataset.Slice;
import org.jspecify.annotations.Nullable;
import ucar.nc2.grib.GribTables;
import ucar.nc2.grib.grib2.Grib2Pds;
import ucar.nc2.grib.grib2.Grib2SectionIdentification;
import ucar.nc2.grib.grib2.Grib2Utils;
import ucar.nc2.grib.grib2.table.Grib2Customizer;
import ucar.nc2.time.CalendarDate;
import ucar.unidata.io.RandomAccessFile;

/** Reads messages of GRIB edition 2, with netCDF-Java's tables. */
final class Grib2Messages {
    private static final int NONE = 255;
    private static final int EARLIER_BITMAP = 254;

    private final RandomAccessFile in;
    private final String source;
    private final Map<ByteBuffer, GribGrid.Placed> grids = new HashMap<>();

    Grib2Messages(RandomAccessFile in, String source) {
        this.in = in;
        this.source = source;
    }

    /** A message may hold several fields, each of which repeats only the sections that change. */
    List<GribField> fields(long start, long end) throws IOException {
        int discipline = GribContents.read(in, start, 8).get(7);
        List<GribField> fields = new ArrayList<>();
        long[] latest = new long[8];
        long bitmap = 0;
        for (long at = start + 16; at < end - 4; ) {
            Octets head = GribContents.read(in, at, 6);
            long length = head.unsigned(1, 4);
            int number = head.get(5);
            if (length < 5 || at + length > end - 4) {
                throw new IOException("Section " + number + " at byte " + at + " has length " + length);
            }
            bitmap = number == 6 && head.get(6) == 0 ? at : bitmap;
            latest[number] = number == 6 && head.get(6) == EARLIER_BITMAP ? bitmap : at;
            if (number == 7) {
                fields.add(field(discipline, latest.clone()));
            }
            at += length;
        }
        return fields;
    }

    private GribGrid.Placed grid(Octets definition) {
        return grids.computeIfAbsent(
                ByteBuffer.wrap(definition.bytes()), key -> GribGrids.ofEdition2(definition, source));
    }

    private Octets section(long position) throws IOException {
        return GribContents.read(
                in, position, GribContents.read(in, position, 4).unsigned(1, 4));
    }

    private GribField field(int discipline, long[] sections) throws IOException {
        in.seek(sections[1]);
        Grib2SectionIdentification id = new Grib2SectionIdentification(in);
        GribGrid.Placed grid = grid(section(sections[3]));
        Octets octets = section(sections[4]);
        int template = (int) octets.unsigned(8, 2);
        Grib2Pds product = product(template, octets);
        Instant run = instant(id.getReferenceDate());
        if (product == null) {
            return unknownProduct(template, grid, run);
        }
        Grib2Customizer tables = Grib2Customizer.factory(
                id.getCenter_id(),
                id.getSubcenter_id(),
                id.getMaster_table_version(),
                id.getLocal_table_version(),
                product.getGenProcessId());
        Quantity level = level(product);
        GribField.Kind kind = kind(discipline, product, tables, level, grid);
        Integer member = product instanceof Grib2Pds.PdsEnsemble ensemble ? ensemble.getPerturbationNumber() : null;
        Slice.Values values = () -> grid.order()
                .layer(new Grib2Packing(in, section(sections[5]), sections, kind.shortName(), source)
                        .unpack(grid.order().storedPoints()));
        return new GribField(kind, new Slice(validTime(id.getReferenceDate(), product), run, member, level, values));
    }

    private static @Nullable Grib2Pds product(int template, Octets octets) throws IOException {
        try {
            return Grib2Pds.factory(template, octets.bytes());
        } catch (UnsupportedOperationException e) {
            return null;
        }
    }

    private GribField unknownProduct(int template, GribGrid.Placed grid, Instant run) {
        String name = "template_4_" + template;
        String description = "the product template 4." + template;
        return new GribField(
                new GribField.Kind(name, description, "", "", "", grid), new Slice(null, run, null, null, () -> {
                    throw new AnalabException(
                            source + " describes this field by " + description + ", which cannot be read.",
                            "Convert it to NetCDF: cdo -f nc copy IN OUT.");
                }));
    }

    private static GribField.Kind kind(
            int discipline, Grib2Pds product, Grib2Customizer tables, @Nullable Quantity level, GribGrid.Placed grid) {
        int category = product.getParameterCategory();
        int number = product.getParameterNumber();
        GribTables.Parameter parameter = tables.getParameter(discipline, category, number);
        String description =
                parameter == null ? "parameter " + discipline + "-" + category + "-" + number : parameter.getName();
        String surface = GribNames.joined(tables.getLevelNameShort(product.getLevelType1()))
                + (product.getLevelType2() == NONE ? "" : "_layer");
        String common = GribNames.ofEdition2(discipline, category, number);
        return new GribField.Kind(
                GribNames.shortName(
                        common, parameter == null ? null : parameter.getAbbrev(), description, surface, level),
                description,
                parameter == null
                        ? ""
                        : Objects.requireNonNullElse(parameter.getUnit(), "").replaceFirst("(?i).*code.table.*", ""),
                surface,
                GribNames.joined(statistic(product, tables)),
                grid);
    }

    private static String statistic(Grib2Pds product, Grib2Customizer tables) {
        String statistic = "";
        if (product instanceof Grib2Pds.PdsInterval interval) {
            statistic =
                    Objects.requireNonNullElse(tables.getStatisticNameShort(interval.getStatisticalProcessType()), "");
        }
        if (product instanceof Grib2Pds.PdsEnsembleDerived derived) {
            statistic += " " + tables.getProbabilityNameShort(derived.getDerivedForecastType());
        } else if (product instanceof Grib2Pds.PdsProbability probability) {
            statistic += " probability " + probability.getProbabilityName();
        } else if (product instanceof Grib2Pds.PdsPercentile percentile) {
            statistic += " percentile " + percentile.getPercentileValue();
        }
        return statistic;
    }

    /** A layer goes by its first surface. */
    private static @Nullable Quantity level(Grib2Pds product) {
        int type = product.getLevelType1();
        String units =
                Grib2Utils.isLevelUsed(type) ? Grib2Utils.getLevelUnit(type).getUnits() : "";
        double value = Double.parseDouble(Float.toString((float) product.getLevelValue1()));
        return GribField.level(value, type == 105 || type == 150 ? "1" : units);
    }

    /** A sum or an extreme over an interval is valid at its end. */
    private static Instant validTime(CalendarDate run, Grib2Pds product) {
        if (product instanceof Grib2Pds.PdsInterval interval) {
            return instant(interval.getIntervalTimeEnd());
        }
        int steps = product.getForecastTime();
        return instant(
                steps == 0
                        ? run
                        : run.add(Grib2Utils.getCalendarPeriod(product.getTimeUnit())
                                .multiply(steps)));
    }

    private static Instant instant(CalendarDate date) {
        return Instant.ofEpochMilli(date.getMillis());
    }
}
