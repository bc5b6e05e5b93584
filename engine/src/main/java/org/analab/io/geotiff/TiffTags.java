package org.analab.io.geotiff;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import java.lang.reflect.Array;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The tags of one image in a TIFF file, by their numbers. */
record TiffTags(Directory directory) {
    boolean has(int tag) {
        return directory.getEntryById(tag) != null;
    }

    /** None if the tag is absent. */
    double[] numbers(int tag) {
        Entry entry = directory.getEntryById(tag);
        Object value = entry == null ? new double[0] : entry.getValue();
        return value instanceof Number number
                ? new double[] {number.doubleValue()}
                : IntStream.range(0, Array.getLength(value))
                        .mapToDouble(i -> Array.getDouble(value, i))
                        .toArray();
    }

    long number(int tag, long otherwise) {
        return has(tag) ? (long) numbers(tag)[0] : otherwise;
    }

    String text(int tag) {
        Entry entry = directory.getEntryById(tag);
        return entry != null && entry.getValue() instanceof String text ? text.strip() : "";
    }

    /** An item of GDAL's notes on a band, such as its scale; empty if there is none. */
    String item(int band, String role) {
        Matcher item = Pattern.compile("<Item [^<>]{0,200}sample=\"" + band + "\" role=\"" + role + "\">([^<]*)<")
                .matcher(text(42_112));
        return item.find() ? item.group(1).strip() : "";
    }
}
