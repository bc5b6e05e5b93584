package org.analab.reanalysis;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.core.Column;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.jspecify.annotations.Nullable;

/**
 * A short text that is the same in every run for objects with the same content, and differs otherwise. It reads the
 * fields of Analab's own classes by reflection, so a new declaration is covered with no line here. A field that only
 * saves work must be {@code volatile} or {@code transient}, as that of {@link Lazy} is.
 */
public final class Fingerprint {
    private static final int BYTES_KEPT = 10;

    private final UnaryOperator<Object> standIns;
    private final IdentityHashMap<Object, String> seen = new IdentityHashMap<>();

    /** See {@link Plan#standIns}. */
    Fingerprint(UnaryOperator<Object> standIns) {
        this.standIns = standIns;
    }

    String of(@Nullable Object thing) {
        return ofTexts(Stream.of(spelt(thing)));
    }

    private String spelt(@Nullable Object thing) {
        if (thing == null || thing instanceof Number || thing instanceof Boolean || thing instanceof Enum) {
            return String.valueOf(thing);
        }
        if (thing instanceof CharSequence || thing instanceof TemporalAccessor || thing instanceof TemporalAmount) {
            return "'" + thing;
        }
        // An object that leads back to itself is met again while it is still unfinished.
        String known = seen.putIfAbsent(thing, "itself");
        if (known == null) {
            known = ofWhole(thing);
            seen.put(thing, known);
        }
        return known;
    }

    @SuppressWarnings("ReferenceEquality") // The function gives back the very object that needs no stand-in.
    private String ofWhole(Object thing) {
        Object standIn = standIns.apply(thing);
        if (standIn != thing) {
            return spelt(standIn);
        } else if (thing instanceof double[] numbers) {
            return ofNumbers(numbers);
        } else if (thing instanceof Path || thing instanceof File) {
            Path file = Path.of(thing.toString());
            return Files.isRegularFile(file) ? ofBytes(file) : file.toString();
        }
        Stream<String> parts = partsOf(thing).map(this::spelt);
        // The order of most sets and maps changes from one run to the next.
        boolean unordered = (thing instanceof Set && !(thing instanceof LinkedHashSet))
                || (thing instanceof Map && !(thing instanceof LinkedHashMap));
        return ofTexts(unordered ? parts.sorted() : parts);
    }

    private static Stream<?> partsOf(Object thing) {
        Class<?> type = thing.getClass();
        if (thing instanceof Table table) {
            return table.columnNames().stream().flatMap(name -> {
                Column column = table.column(name);
                return Stream.concat(
                        Stream.of(name, column.units()),
                        IntStream.range(0, table.size()).mapToObj(column::get));
            });
        } else if (thing instanceof Analysis result) {
            return Stream.of(
                    result.getExperiment(),
                    result.getVariables(),
                    AnalysisDetails.of(result).fields());
        } else if (thing instanceof BackgroundFiles files) {
            return Stream.of(files.options());
        } else if (thing instanceof Collection<?> items) {
            return items.stream();
        } else if (thing instanceof Map<?, ?> map) {
            return map.entrySet().stream().map(entry -> Arrays.asList(entry.getKey(), entry.getValue()));
        } else if (thing instanceof Optional<?> optional) {
            return optional.stream();
        } else if (type.isArray()) {
            return IntStream.range(0, Array.getLength(thing)).mapToObj(i -> Array.get(thing, i));
        }
        // The name of a lambda's class ends in its address.
        Stream<String> name = Stream.of(type.getName().replaceFirst("\\$\\$Lambda.*", ""));
        return Stream.concat(
                name,
                type.getName().startsWith("org.analab.")
                        ? fieldsOf(thing, Object.class).values().stream()
                        : Stream.of(foreign(thing)));
    }

    /** The values of an object's fields by name, as far up as its classes can be looked into and stop short of one. */
    public static Map<String, @Nullable Object> fieldsOf(Object thing, Class<?> below) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Class<?> type = thing.getClass(); type != null && type != below; type = type.getSuperclass()) {
            for (java.lang.reflect.Field field : type.getDeclaredFields()) {
                int passedOver = Modifier.STATIC | Modifier.TRANSIENT | Modifier.VOLATILE;
                try {
                    if ((field.getModifiers() & passedOver) == 0 && field.trySetAccessible()) {
                        values.putIfAbsent(field.getName(), field.get(thing));
                    }
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return values;
    }

    /** Another library's object is known by the bytes that it would be saved as, or else by its text. */
    private static String foreign(Object thing) {
        MessageDigest digest = newDigest();
        try (ObjectOutputStream out =
                new ObjectOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
            out.writeObject(thing);
            out.flush();
            return finished(digest);
        } catch (IOException notSerializable) {
            return thing.toString().replaceAll("\\$\\$Lambda\\S*|@\\p{XDigit}+", "");
        }
    }

    private static String ofNumbers(double[] numbers) {
        MessageDigest digest = newDigest();
        ByteBuffer block = ByteBuffer.allocate(1 << 13);
        for (double number : numbers) {
            if (!block.putLong(Double.doubleToLongBits(number)).hasRemaining()) {
                digest.update(block.flip());
                block.clear();
            }
        }
        digest.update(block.flip());
        return finished(digest);
    }

    static String ofBytes(Path file) {
        MessageDigest digest = newDigest();
        byte[] block = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(block); read >= 0; read = in.read(block)) {
                Monitor.checkCancelled();
                digest.update(block, 0, read);
            }
        } catch (IOException e) {
            return "unreadable";
        }
        return finished(digest);
    }

    private static String ofTexts(Stream<String> texts) {
        MessageDigest digest = newDigest();
        texts.forEachOrdered(text -> digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8)));
        return finished(digest);
    }

    /**
     * Continues a number that stands for the rows so far with one more. Decades have too many cells for SHA-256, and
     * nobody gains by forging them.
     */
    long withRow(long before, List<String> names, List<Column> columns, int row) {
        long sum = before + 1;
        for (int c = 0; c < columns.size(); c++) {
            Object cell = columns.get(c).get(row);
            if (cell instanceof Double number) {
                sum = mixed(sum, Double.doubleToLongBits(number));
            } else if (cell instanceof Instant time) {
                sum = mixed(mixed(sum, time.getEpochSecond()), time.getNano());
            } else if (cell != null) {
                String text = cell instanceof String own ? own : spelt(cell);
                for (int i = 0; i < text.length(); i++) {
                    sum = mixed(sum, text.charAt(i));
                }
            }
            sum = cell == null ? sum : mixed(sum, names.get(c).hashCode());
        }
        return sum;
    }

    /** The finishing step of SplitMix64. */
    private static long mixed(long sum, long next) {
        long z = (sum ^ next) + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String finished(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
    }
}
