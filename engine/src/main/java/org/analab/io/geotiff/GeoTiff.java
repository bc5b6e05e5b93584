package org.analab.io.geotiff;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.BigTIFFImageReaderSpi;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.io.dataset.Contents;
import org.analab.io.dataset.Mesh;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;

/** The first image of a GeoTIFF file, with a variable for each band. */
public final class GeoTiff {
    /** A larger image is averaged in blocks of pixels as it is read. */
    static final long MOST_POINTS = 16_000_000;

    private static final int NO_DATA = 42_113;
    private static final int MOST_BANDS = 1000;
    /** No method that can be read packs more tightly, so a file that claims more is damaged. */
    private static final double TIGHTEST_PACKING = 4096;

    private static final Set<Long> COMPRESSIONS = Set.of(1L, 5L, 8L, 32_773L, 32_946L);
    private static final Map<Long, String> OTHER_COMPRESSIONS =
            Map.of(7L, "JPEG", 34_887L, "LERC", 34_925L, "LZMA", 50_000L, "ZSTD", 50_001L, "WebP");

    private final ImageInputStream in;
    private final String source;
    private final CompoundDirectory images;
    private final TiffTags tags;
    private final int width;
    private final int height;
    private final int bands;
    private final int block;

    private GeoTiff(ImageInputStream in, String source, long mostPoints) throws IOException {
        this.in = in;
        this.source = source;
        images = (CompoundDirectory) new TIFFReader().read(in);
        tags = new TiffTags(images.getDirectory(0));
        width = Math.toIntExact(tags.number(256, 0));
        height = Math.toIntExact(tags.number(257, 0));
        bands = Math.toIntExact(tags.number(277, 1));
        if (width < 1 || height < 1 || bands < 1) {
            throw new IOException("An image of no size");
        } else if (bands > MOST_BANDS) {
            throw refusal("more than " + Text.count(MOST_BANDS, "band"), "gdal_translate -b 1");
        }
        block = (int) Math.ceil(Math.sqrt((double) width * height / mostPoints));
    }

    /** Opens the file for as long as it is used. */
    public static <T> T read(Path file, String source, Contents.Use<T> use) throws IOException {
        return read(file, source, MOST_POINTS, use);
    }

    static <T> T read(Path file, String source, long mostPoints, Contents.Use<T> use) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            return use.of(new GeoTiff(in, source, mostPoints).contents());
        }
    }

    private Contents contents() throws IOException {
        requireReadable();
        GeoKeys keys = new GeoKeys(tags, source);
        Supplier<Mesh> mesh = new Lazy<>(() -> {
            int nx = width / block;
            int ny = height / block;
            Grid.requireRoomFor((double) nx * ny);
            return keys.mesh(nx, ny, block);
        });
        List<StoredVariable> variables = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int b = 0; b < bands; b++) {
            int band = b;
            String number = "band_" + (band + 1);
            String own = tags.item(band, "description");
            String units = tags.item(band, "unittype");
            variables.add(new StoredVariable(
                    own.isEmpty() || !taken.add(own) ? List.of(number) : List.of(own, number),
                    "",
                    block == 1 ? "" : "mean of " + block + " x " + block + " pixels",
                    units.isEmpty() ? keys.verticalUnits() : units,
                    Field.Role.VALUE,
                    false,
                    false,
                    null,
                    mesh,
                    List.of(Slice.of(null, null, () -> values(band)))));
        }
        return new Contents(source, "GeoTIFF", variables);
    }

    private void requireReadable() throws IOException {
        long compression = tags.number(259, 1);
        long bits = tags.number(258, 1);
        long format = tags.number(339, 1);
        if (!COMPRESSIONS.contains(compression)) {
            throw refusal(
                    OTHER_COMPRESSIONS.getOrDefault(compression, "number " + compression) + " compression",
                    "gdal_translate -co COMPRESS=DEFLATE");
        } else if (format > 3 || !(format == 3 ? Set.of(32L, 64L) : Set.of(8L, 16L, 32L)).contains(bits)) {
            throw refusal(
                    (format > 3 ? "complex numbers" : "numbers") + " of " + Text.count(bits, "bit"),
                    "gdal_translate -ot Float32 -co NBITS=32");
        } else if (tags.number(274, 1) != 1) {
            throw refusal("a turned or mirrored picture", "gdal_translate");
        } else if (bands > 1 && tags.number(284, 1) != 1) {
            throw refusal("its bands stored one after another", "gdal_translate -co INTERLEAVE=PIXEL");
        } else if (hasMaskImage() && !tags.has(NO_DATA)) {
            throw refusal("a mask in place of a mark for missing values", "gdalwarp -ot Float32 -dstnodata -9999");
        }
        double[] starts = tags.numbers(tags.has(324) ? 324 : 273);
        double[] lengths = tags.numbers(tags.has(325) ? 325 : 279);
        for (int piece = 0; piece < starts.length; piece++) {
            if (lengths[piece] == 0) {
                throw refusal("tiles left out (it is sparse)", "gdal_translate -co SPARSE_OK=FALSE");
            } else if (starts[piece] + lengths[piece] > in.length()) {
                throw Contents.truncated(source);
            }
        }
        double pixels = (double) Math.max(width, tags.number(322, 0)) * Math.max(height, tags.number(323, 0));
        double bytes = pixels * bands * bits / 8;
        if (bytes > TIGHTEST_PACKING * in.length()) {
            throw new IOException("More pixels than the file can hold");
        }
        String fix = "Cut out your area: gdal_translate -projwin WEST NORTH EAST SOUTH IN OUT.";
        Memory.require(bytes / 8, "The image in " + source, fix);
        if (pixels * bands > Integer.MAX_VALUE - 8) {
            throw new AnalabException(source + " is past the limit of 2,147 million values.", fix);
        }
    }

    private AnalabException refusal(String feature, String command) {
        return new AnalabException(
                source + " is a TIFF with " + feature + ", which cannot be read.",
                "Rewrite it: " + command + " IN OUT.");
    }

    private double[] values(int band) throws IOException {
        if (block > 1) {
            Monitor.current()
                    .warn(source + " has more than " + Text.count(MOST_POINTS, "pixel")
                            + ", so it is averaged in blocks of " + block + " x " + block
                            + ". Cut out your area to keep every pixel.");
        }
        Raster raster = raster();
        double[] extra = tags.numbers(338);
        boolean transparency = extra.length > 0 && extra[extra.length - 1] != 0;
        double scale = number(tags.item(band, "scale"), 1);
        double offset = number(tags.item(band, "offset"), 0);
        DoubleUnaryOperator meant = meaning();
        int nx = width / block;
        double[] values = new double[nx * (height / block)];
        double[] row = new double[width];
        for (int j = 0; j < height / block; j++) {
            Monitor.checkCancelled();
            int[] counts = new int[nx];
            for (int y = j * block; y < (j + 1) * block; y++) {
                raster.getSamples(0, y, width, 1, band, row);
                for (int x = 0; x < nx * block; x++) {
                    double value = meant.applyAsDouble(row[x]);
                    if (Double.isFinite(value) && !(transparency && raster.getSampleDouble(x, y, bands - 1) == 0)) {
                        values[j * nx + x / block] += value;
                        counts[x / block]++;
                    }
                }
            }
            for (int i = 0; i < nx; i++) {
                values[j * nx + i] = scale * (values[j * nx + i] / counts[i]) + offset;
            }
        }
        return values;
    }

    /** From a sample as Java's rasters hold it to the number that was stored, or to NaN for the mark of no data. */
    private DoubleUnaryOperator meaning() {
        long format = tags.number(339, 1);
        double wrap = format == 3 ? 0 : Math.pow(2, (double) tags.number(258, 1));
        double least = format == 2 ? -wrap / 2 : 0;
        boolean single = format == 3 && tags.number(258, 1) == 32;
        double given = number(tags.text(NO_DATA), Double.NaN);
        double missing = single ? (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, given)) : given;
        return sample -> {
            double value = sample < least ? sample + wrap : sample >= least + wrap ? sample - wrap : sample;
            return value == missing ? Double.NaN : value;
        };
    }

    private static double number(String text, double otherwise) {
        return text.isEmpty() || text.matches("(?i)[-+]?(nan|inf.*)") ? otherwise : Double.parseDouble(text);
    }

    private boolean hasMaskImage() {
        return IntStream.range(1, images.directoryCount())
                .anyMatch(image -> new TiffTags(images.getDirectory(image)).number(254, 0) == 4);
    }

    /** Asked for a picture, the decoder would force the values into the range of colours. */
    private Raster raster() throws IOException {
        ImageReader reader = new BigTIFFImageReaderSpi().createReaderInstance(null);
        try {
            in.seek(0);
            reader.setInput(in);
            return reader.readRaster(0, null);
        } finally {
            reader.dispose();
        }
    }
}
