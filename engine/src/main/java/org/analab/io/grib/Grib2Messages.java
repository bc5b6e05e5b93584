package org.analab.io.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.io.dataset.Slice;
import org.jspecify.annotations.Nullable;
import ucar.nc2.grib.GribTables;
import ucar.nc2.grib.grib2.Grib2Pds;
import ucar.nc2.grib.grib2.Grib2SectionIdentification;
import ucar.nc2.grib.grib2.Grib2Utils;
import ucar.nc2.grib.grib2.table.Grib2Customizer;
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
        Octets identification = section(sections[1]);
        Instant run = identification.isMissing(13, 2)
                ? null
                : GribField.date((int) identification.unsigned(13, 2), identification, 15);
        if (product == null) {
            return unknownProduct(template, grid);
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
        return new GribField(
                kind,
                (run == null
                                ? GribField.Validity.TIMELESS
                                : validity(run.plusSeconds(identification.get(19) % 255), product))
                        .slice(member, level, values));
    }

    private static @Nullable Grib2Pds product(int template, Octets octets) throws IOException {
        try {
            return Grib2Pds.factory(template, octets.bytes());
        } catch (UnsupportedOperationException e) {
            return null;
        }
    }

    private GribField unknownProduct(int template, GribGrid.Placed grid) {
        String name = "template_4_" + template;
        String description = "the product template 4." + template;
        return new GribField(
                new GribField.Kind(name, description, "", "", "", List.of(), grid), Slice.of(null, null, () -> {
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
                statistics(product),
                grid);
    }

    private static List<GribStatistic> statistics(Grib2Pds product) {
        List<GribStatistic> statistics = new ArrayList<>();
        if (product instanceof Grib2Pds.PdsInterval interval) {
            statistics.add(GribStatistic.overTime(interval.getStatisticalProcessType()));
        }
        if (product instanceof Grib2Pds.PdsEnsembleDerived derived) {
            statistics.add(GribStatistic.overMembers(derived.getDerivedForecastType()));
        } else if (product instanceof Grib2Pds.PdsProbability probability) {
            statistics.add(GribStatistic.probability(probability.getProbabilityName()));
        } else if (product instanceof Grib2Pds.PdsPercentile percentile) {
            statistics.add(GribStatistic.percentile(percentile.getPercentileValue()));
        }
        // Code table 4.3: the errors of forecasts and analyses, and increments.
        int process = product.getGenProcessType();
        statistics.add(
                process == 6 || process == 7
                        ? GribStatistic.ERROR
                        : process == 20 ? GribStatistic.DIFFERENCE : GribStatistic.NONE);
        statistics.removeIf(GribStatistic.NONE::equals);
        return statistics;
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
    private static GribField.Validity validity(Instant run, Grib2Pds product) {
        if (!(product instanceof Grib2Pds.PdsInterval interval)) {
            return new GribField.Validity(
                    run, null, GribField.later(run, product.getForecastTime(), product.getTimeUnit(), 2));
        }
        Instant end = Instant.ofEpochMilli(interval.getIntervalTimeEnd().getMillis());
        Instant start = Stream.of(interval.getTimeIntervals())
                .limit(1)
                .filter(range -> range.timeRangeUnit < 14 && range.timeRangeLength >= 0)
                .map(range -> GribField.later(end, -range.timeRangeLength, range.timeRangeUnit, 2))
                .findFirst()
                .orElse(null);
        return new GribField.Validity(run, start, end);
    }
}
