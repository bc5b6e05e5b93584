package org.analab.io.grib;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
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
    double[] unpack(int points) throws IOException {
        int template = (int) packing.unsigned(10, 2);
        if (packing.unsigned(6, 4) > points) {
            throw new IOException("More values than points");
        }
        if (isConstant(template)) {
            // Encoders store the value itself, whatever decimal scale they leave beside it.
            return spread(points, i -> reference());
        }
        return switch (template) {
            case 0 -> scaled(points, Bits.numbers(data(), count(), packing.get(20)));
            case 2, 3 -> complex(template, points);
            case 4 -> ieee(points);
            case 40 -> scaled(points, Jpeg2000.decode(data(), count()));
            case 41 -> scaled(points, png());
            case 42 -> scaled(points, new Ccsds(data(), packing).decode(count()));
            case 50, 51 -> throw unsupported("spherical harmonics");
            case 50001, 50002 -> throw unsupported("second-order packing");
            default -> throw unsupported("the packing of template 5." + template);
        };
    }

    private boolean isConstant(int template) {
        return switch (template) {
            case 0, 40, 41, 42 -> packing.get(20) == 0;
            case 2, 3 -> packing.unsigned(32, 4) == 0;
            default -> false;
        };
    }

    private int count() {
        return (int) packing.unsigned(6, 4);
    }

    private double reference() {
        return Float.intBitsToFloat((int) packing.unsigned(12, 4));
    }

    private int dataLength() throws IOException {
        return (int) GribContents.read(in, sections[7], 4).unsigned(1, 4);
    }

    private byte[] data() throws IOException {
        return GribContents.read(in, sections[7] + 5, dataLength() - 5).bytes();
    }

    private double[] scaled(int points, int[] numbers) throws IOException {
        double reference = reference();
        double step = Math.pow(2, packing.signed(16, 2));
        double decimal = Math.pow(10, packing.signed(18, 2));
        return spread(points, i -> (reference + step * Integer.toUnsignedLong(numbers[i])) / decimal);
    }

    private double[] spread(int points, IntToDoubleFunction values) throws IOException {
        return GribField.spread(bitmap().getBitmap(in), points, values);
    }

    private Grib2SectionBitMap bitmap() throws IOException {
        int indicator = GribContents.read(in, sections[6], 6).get(6);
        if (indicator != 0 && indicator != 255) {
            throw unsupported("a bitmap that is known by its number alone");
        }
        return Grib2SectionBitMap.factory(in, sections[6]);
    }

    private double[] complex(int template, int points) throws IOException {
        // The library gives NaN everywhere for any other order.
        if (template == 3 && packing.get(48) != 1 && packing.get(48) != 2) {
            throw unsupported("spatial differencing of order " + packing.get(48));
        }
        if (packing.unsigned(32, 4) > points) {
            throw new IOException("More groups than points");
        }
        int length = dataLength();
        in.seek(sections[5]);
        Grib2SectionDataRepresentation representation = new Grib2SectionDataRepresentation(in);
        float[] values = new Grib2DataReader2(template, points, count(), 0, points, sections[7], length)
                .getData(in, bitmap(), representation.getDrs(in));
        return GribField.spread(null, values.length, i -> values[i]);
    }

    private double[] ieee(int points) throws IOException {
        Octets data = new Octets(data());
        return switch (packing.get(12)) {
            case 1 -> spread(points, i -> Float.intBitsToFloat((int) data.unsigned(1 + 4 * i, 4)));
            case 2 -> spread(points, i -> Double.longBitsToDouble(data.unsigned(1 + 8 * i, 8)));
            default -> throw unsupported("IEEE packing of 128 bits");
        };
    }

    /** Wide numbers are spread over the colours of a pixel. */
    private int[] png() throws IOException {
        Raster image = Objects.requireNonNull(
                        ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(data()))))
                .getRaster();
        int[] numbers = new int[count()];
        for (int band = 0; band < image.getNumBands(); band++) {
            int[] samples = image.getSamples(0, 0, image.getWidth(), image.getHeight(), band, new int[count()]);
            Arrays.setAll(numbers, i -> (numbers[i] << 8) | samples[i]);
        }
        return numbers;
    }

    private AnalabException unsupported(String kind) {
        return GribContents.unsupportedPacking(name, kind, source);
    }
}
