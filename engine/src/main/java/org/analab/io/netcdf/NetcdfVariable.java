package org.analab.io.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Units;
import org.analab.grid.Grid;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.IndexIterator;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.Dimension;
import ucar.nc2.Variable;

/** A NetCDF variable with its attributes at hand and its numbers unpacked. */
record NetcdfVariable(Variable variable) {
    /** What NetCDF puts where no floating-point value was written. */
    static final double FILL = 9.969209968386869e36;

    String name() {
        return variable.getShortName();
    }

    /** Its dimensions by name. Plain HDF5 has none, and gets its sizes in their place. */
    List<String> dimensions() {
        List<String> names = new ArrayList<>();
        for (Dimension dimension : variable.getDimensions()) {
            names.add(dimension.getShortName() != null ? dimension.getShortName() : "#" + dimension.getLength());
        }
        return names;
    }

    int size(String dimension) {
        return variable.getShape(dimensions().indexOf(dimension));
    }

    /** A text attribute; empty if there is none. */
    String text(String name) {
        Attribute attribute = variable.findAttributeIgnoreCase(name);
        String text = attribute != null && attribute.isString() ? attribute.getStringValue() : null;
        return text == null ? "" : text.strip();
    }

    /** Whether its name or its standard name fits the pattern, in any case. */
    boolean isCalled(String pattern) {
        return name().toLowerCase(Locale.ROOT).matches(pattern)
                || text("standard_name").matches(pattern);
    }

    /** A saved file keeps the user's spelling too, which holds until another tool changes the units. */
    String units() {
        String own = text(SavedLayout.UNITS);
        return !own.isEmpty() && Units.forFile(own).equals(text("units")) ? own : text("units");
    }

    double number(String name, double otherwise) {
        double[] numbers = numbers(name);
        return numbers.length == 0 ? otherwise : numbers[0];
    }

    /** Some writers give numbers as text. */
    private double[] numbers(String name) {
        Attribute attribute = variable.findAttribute(name);
        return IntStream.range(0, attribute == null ? 0 : attribute.getLength())
                .mapToObj(i -> attribute == null ? null : attribute.getNumericValue(i))
                .filter(number -> number != null)
                .mapToDouble(Number::doubleValue)
                .toArray();
    }

    /** Every attribute of its own as text, a number or a list of numbers. */
    Map<String, Object> attributes() {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (Attribute attribute : variable.getAttributes()) {
            String name = attribute.getShortName();
            List<Double> numbers = attribute.isString()
                    ? List.of()
                    : DoubleStream.of(numbers(name)).boxed().toList();
            if (!name.startsWith("_")) {
                attributes.put(name, numbers.isEmpty() ? text(name) : numbers.size() == 1 ? numbers.get(0) : numbers);
            }
        }
        return attributes;
    }

    /** All of a coordinate. Single precision gives the decimal that was meant: 0.1, not 0.100000001. */
    double[] coordinates() {
        Grid.requireRoomFor((double) variable.getSize());
        try {
            double[] values = unpack(variable.read());
            boolean plainFloats = variable.getDataType() == DataType.FLOAT && variable.getRank() < 2;
            for (int i = 0; plainFloats && i < values.length; i++) {
                values[i] = (float) values[i] == values[i]
                        ? Double.parseDouble(Float.toString((float) values[i]))
                        : values[i];
            }
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One layer with x fastest, at these indices of the other dimensions; either name may be none of its own. */
    double[] layer(int[] origin, String y, String x) throws IOException {
        List<String> dimensions = dimensions();
        int[] shape = dimensions.stream()
                .mapToInt(name -> name.equals(x) || name.equals(y) ? size(name) : 1)
                .toArray();
        try {
            Array values = variable.read(origin, shape);
            int alongX = dimensions.indexOf(x);
            int alongY = dimensions.indexOf(y);
            return unpack(alongX >= 0 && alongY > alongX ? values.transpose(alongX, alongY) : values);
        } catch (InvalidRangeException e) {
            throw new IOException(e);
        }
    }

    private double[] unpack(Array array) {
        DataType type = variable.getDataType();
        boolean unsigned = type.isIntegral()
                && (variable.isUnsigned()
                        || text("_Unsigned").equalsIgnoreCase("true")
                        || (type == DataType.BYTE && hasUnsignedRange()));
        double wrap = unsigned ? Math.pow(2, 8 * type.getSize()) : 0;
        double scale = number("scale_factor", 1);
        double offset = number("add_offset", 0);
        double[] marks = DoubleStream.concat(
                        DoubleStream.of(number("_FillValue", defaultFill(type, unsigned))),
                        DoubleStream.of(numbers("missing_value")))
                .map(mark -> mark < 0 ? mark + wrap : mark)
                .toArray();
        // A mark and the values may be of different precision.
        boolean single = type == DataType.FLOAT
                || (type == DataType.DOUBLE && isOf(DataType.FLOAT, "_FillValue", "missing_value"));
        double[] range = validRange(wrap);
        if (type == DataType.FLOAT) {
            Arrays.setAll(range, end -> (float) range[end]);
        }
        boolean rangeIsUnpacked = type.isIntegral() && hasFloatingRange();
        double[] values = new double[(int) array.getSize()];
        IndexIterator cells = array.getIndexIterator();
        for (int i = 0; i < values.length; i++) {
            double stored = cells.getDoubleNext();
            stored = stored < 0 ? stored + wrap : stored;
            double value = scale == 1 && offset == 0 ? stored : scale * stored + offset;
            double checked = rangeIsUnpacked ? value : stored;
            boolean masked = checked < range[0] || checked > range[1] || Double.isInfinite(value);
            for (double mark : marks) {
                masked |= single ? (float) stored == (float) mark : stored == mark;
            }
            values[i] = masked ? Double.NaN : value;
        }
        return values;
    }

    private static double defaultFill(DataType type, boolean unsigned) {
        return switch (type) {
            case FLOAT, DOUBLE -> FILL;
            case SHORT -> unsigned ? 65535 : -32767;
            case INT -> unsigned ? 4294967295.0 : -2147483647;
            default -> Double.NaN;
        };
    }

    private double[] validRange(double wrap) {
        double[] range = numbers("valid_range");
        double low = range.length == 2 ? range[0] : number("valid_min", Double.NEGATIVE_INFINITY);
        double high = range.length == 2 ? range[1] : number("valid_max", Double.POSITIVE_INFINITY);
        boolean wraps = !hasFloatingRange() && high < 0;
        return new double[] {
            wraps && low < 0 && low <= high && low >= -wrap / 2 ? low + wrap : low, wraps ? high + wrap : high
        };
    }

    /** The older way to say that bytes have no sign. */
    private boolean hasUnsignedRange() {
        double[] range = validRange(0);
        return !hasFloatingRange() && range[0] >= 0 && range[1] > Byte.MAX_VALUE && range[1] <= 255;
    }

    /** The conventions want the range in packed numbers, but some centres give it unpacked, as floats. */
    private boolean hasFloatingRange() {
        String[] names = {"valid_range", "valid_min", "valid_max"};
        return isOf(DataType.FLOAT, names) || isOf(DataType.DOUBLE, names);
    }

    private boolean isOf(DataType type, String... attributes) {
        return Stream.of(attributes)
                .map(variable::findAttribute)
                .anyMatch(attribute -> attribute != null && attribute.getDataType() == type);
    }
}
