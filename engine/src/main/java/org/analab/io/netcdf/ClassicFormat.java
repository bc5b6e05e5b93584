package org.analab.io.netcdf;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;

/**
 * Streams variables of doubles in NetCDF's classic format with 64-bit offsets. netCDF-Java's writer takes four
 * times as long from a cold start, and wants a copy of each field.
 */
final class ClassicFormat {
    /** The dimension along which a series grows. */
    static final String TIME = "time";

    private static final int TEXT = 2;
    private static final int INTEGER = 4;
    private static final int DOUBLE = 6;
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;
    private static final long MOST_BYTES_IN_A_FIELD = 0xFFFF_FFFCL;
    private static final int BLOCK = 8192;

    /** {@code values} gives those of each record in turn, and is asked for record 0 if there is no time dimension. */
    private record Variable(
            String name,
            List<String> dimensions,
            Map<String, Object> attributes,
            IntFunction<IntToDoubleFunction> values) {
        boolean grows() {
            return dimensions.contains(TIME);
        }
    }

    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Object> attributes;

    /** An attribute is text, an integer, another number or a list of numbers. */
    ClassicFormat(Map<String, Object> attributes) {
        this.attributes = attributes;
    }

    void addAttribute(String name, Object value) {
        attributes.put(name, value);
    }

    void addDimension(String name, int size) {
        dimensions.put(name, size);
    }

    /** NaN is written as the fill value. */
    void add(
            String name,
            List<String> over,
            Map<String, Object> itsAttributes,
            IntFunction<IntToDoubleFunction> values) {
        Variable variable = new Variable(name, over, itsAttributes, values);
        if (8 * count(variable) > MOST_BYTES_IN_A_FIELD) {
            throw new AnalabException(
                    Text.quote(name) + " is past NetCDF's limit of 4 GB for a field.", "Save it a level at a time.");
        }
        variables.add(variable);
    }

    boolean has(String name) {
        return dimensions.containsKey(name) || variables.stream().anyMatch(variable -> variable.name.equals(name));
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(header(header(0).length));
        for (int record = -1; record < dimensions.getOrDefault(TIME, 0); record++) {
            for (Variable variable : variables) {
                if (variable.grows() == (record >= 0)) {
                    write(variable.values.apply(Math.max(0, record)), (int) count(variable), out);
                }
            }
        }
    }

    private static void write(IntToDoubleFunction values, int count, OutputStream out) throws IOException {
        double[] block = new double[BLOCK];
        ByteBuffer bytes = ByteBuffer.allocate(8 * BLOCK);
        for (int from = 0; from < count; from += BLOCK) {
            Monitor.checkCancelled();
            int length = Math.min(BLOCK, count - from);
            for (int i = 0; i < length; i++) {
                double value = values.applyAsDouble(from + i);
                block[i] = Double.isNaN(value) ? NetcdfVariable.FILL : value;
            }
            bytes.asDoubleBuffer().put(block, 0, length);
            out.write(bytes.array(), 0, 8 * length);
        }
    }

    private long count(Variable variable) {
        long count = 1;
        for (String dimension : variable.dimensions) {
            count *= dimension.equals(TIME) ? 1 : dimensions.getOrDefault(dimension, 1);
        }
        return count;
    }

    private byte[] header(long length) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("CDF\2");
        out.writeInt(dimensions.getOrDefault(TIME, 0));
        writeCount(out, DIMENSIONS, dimensions.size());
        for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
            writeText(out, dimension.getKey());
            out.writeInt(dimension.getKey().equals(TIME) ? 0 : dimension.getValue());
        }
        writeAttributes(out, attributes);
        writeCount(out, VARIABLES, variables.size());
        // Those that do not grow come first in the file; then each record holds one of each of the others.
        long[] next = {length, length};
        for (Variable variable : variables) {
            next[1] += variable.grows() ? 0 : 8 * count(variable);
        }
        List<String> order = List.copyOf(dimensions.keySet());
        for (Variable variable : variables) {
            writeText(out, variable.name);
            out.writeInt(variable.dimensions.size());
            for (String dimension : variable.dimensions) {
                out.writeInt(order.indexOf(dimension));
            }
            writeAttributes(out, variable.attributes);
            out.writeInt(DOUBLE);
            out.writeInt((int) (8 * count(variable)));
            out.writeLong(next[variable.grows() ? 1 : 0]);
            next[variable.grows() ? 1 : 0] += 8 * count(variable);
        }
        return bytes.toByteArray();
    }

    private static void writeAttributes(DataOutputStream out, Map<String, Object> attributes) throws IOException {
        writeCount(out, ATTRIBUTES, attributes.size());
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            writeText(out, attribute.getKey());
            Object value = attribute.getValue();
            if (value instanceof Integer integer) {
                writeCount(out, INTEGER, 1);
                out.writeInt(integer);
            } else if (value instanceof Number || value instanceof List) {
                List<?> numbers = value instanceof List<?> list ? list : List.of(value);
                writeCount(out, DOUBLE, numbers.size());
                for (Object number : numbers) {
                    out.writeDouble(((Number) number).doubleValue());
                }
            } else {
                out.writeInt(TEXT);
                writeText(out, value.toString());
            }
        }
    }

    private static void writeCount(DataOutputStream out, int tag, int count) throws IOException {
        out.writeInt(count == 0 ? 0 : tag);
        out.writeInt(count);
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
        out.write(new byte[-bytes.length & 3]);
    }
}
