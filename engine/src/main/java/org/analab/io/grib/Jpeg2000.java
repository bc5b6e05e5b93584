package org.analab.io.grib;

import java.io.IOException;
import jj2000.j2k.util.FacilityManager;
import jj2000.j2k.util.MsgLogger;
import ucar.nc2.grib.grib2.Grib2JpegDecoder;

/** Decodes the JPEG 2000 image in a GRIB2 field with netCDF-Java, and keeps it from passing over damage. */
final class Jpeg2000 {
    private static final int HEADER_BITS = 100_000;
    private static final long CODE_STREAM = 0xFF4FFF51L;

    /** The decoder would print a warning and deliver what it could. */
    private static final class Strict implements MsgLogger {
        @Override
        public void printmsg(int severity, String message) {
            if (severity >= WARNING && !message.startsWith("COM marker")) {
                throw new IllegalArgumentException(message);
            }
        }

        @Override
        public void println(String text, int firstIndent, int indent) {}

        @Override
        public void flush() {}
    }

    private Jpeg2000() {}

    static int[] decode(byte[] data, int count) throws IOException {
        Octets head = new Octets(data);
        if (head.unsigned(1, 4) != CODE_STREAM || head.unsigned(9, 4) * head.unsigned(13, 4) != count) {
            throw new IOException("The JPEG 2000 image is not of the field's size");
        }
        FacilityManager.registerMsgLogger(null, new Strict());
        // The decoder stops at this many bits a point. At the field's own width it would blur one that packs badly.
        Grib2JpegDecoder decoder = new Grib2JpegDecoder(64 + HEADER_BITS / Math.max(1, count), false);
        decoder.decode(data);
        int[] numbers = decoder.getGdata();
        if (numbers == null) {
            throw new IOException("The JPEG 2000 image cannot be decoded");
        }
        return numbers;
    }
}
