package org.analab.io.gridded;

import java.io.IOException;
import org.analab.core.AnalabException;
import ucar.nc2.grib.grib2.Grib2DataReader2;
import ucar.nc2.grib.grib2.Grib2SectionBitMap;
import ucar.nc2.grib.grib2.Grib2SectionDataRepresentation;
import ucar.unidata.io.RandomAccessFile;

/**
 * Unpacks the values of a GRIB2 field, in the order in which they are stored.
 *
 * @param packing section 5
 * @param sections where each section starts, by its number
 */
record Grib2Packing(RandomAccessFile in, Octets packing, long[] sections, String name, String source) {
    float[] unpack(int points) throws IOException {
        int template = (int) packing.unsigned(10, 2);
        if (packing.unsigned(6, 4) > points) {
            throw new IOException("More values than points");
        }
        return switch (template) {
            case 0, 2, 40 -> byLibrary(template, points);
            case 3 -> {
                // The library gives NaN everywhere for any other order.
                if (packing.get(48) != 1 && packing.get(48) != 2) {
                    throw unsupported("spatial differencing of order " + packing.get(48));
                }
                yield byLibrary(template, points);
            }
            case 4 -> throw unsupported("IEEE packing");
            case 41 -> throw unsupported("PNG packing");
            case 42 -> throw unsupported("CCSDS packing");
            case 50, 51 -> throw unsupported("spherical harmonics");
            case 50001, 50002 -> throw unsupported("second-order packing");
            default -> throw unsupported("the packing of template 5." + template);
        };
    }

    private float[] byLibrary(int template, int points) throws IOException {
        int length = (int) GribContents.read(in, sections[7], 4).unsigned(1, 4);
        in.seek(sections[5]);
        Grib2SectionDataRepresentation representation = new Grib2SectionDataRepresentation(in);
        return new Grib2DataReader2(template, points, representation.getDataPoints(), 0, points, sections[7], length)
                .getData(in, Grib2SectionBitMap.factory(in, sections[6]), representation.getDrs(in));
    }

    private AnalabException unsupported(String kind) {
        return GribContents.unsupportedPacking(name, kind, source);
    }
}
