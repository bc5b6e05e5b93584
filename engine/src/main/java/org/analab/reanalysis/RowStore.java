package org.analab.reanalysis;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.observation.ObservationRows;
import org.jspecify.annotations.Nullable;

/**
 * Rows that wait on the disk until their times come. So an input is parsed once, even if it holds all the years of
 * one station. The file has no name where the system allows, and then not even a kill leaves it behind.
 */
final class RowStore implements AutoCloseable {
    private static final int MISSING = 0;
    private static final int NUMBER = 1;
    private static final int TIME = 2;
    private static final int TEXT = 3;
    private static final int INTEGER = 4;
    /** And the number of its kind. */
    private static final int QUANTITY = 5;

    private static final List<Quantity.Kind> KINDS = List.of(Quantity.Kind.values());

    private @Nullable FileChannel file;
    private long size;

    /** Keeps what {@link #encode} made, and gives the way back to the rows. */
    Supplier<ObservationRows> keep(byte[] encoded) {
        long start = size;
        int length = encoded.length;
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("analab-", ".rows"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (ByteBuffer bytes = ByteBuffer.wrap(encoded); bytes.hasRemaining(); ) {
                size += file.write(bytes, size);
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return () -> {
            ByteBuffer bytes = ByteBuffer.allocate(length);
            try {
                while (bytes.hasRemaining()) {
                    if (Objects.requireNonNull(file).read(bytes, start + bytes.position()) < 0) {
                        throw new EOFException();
                    }
                }
            } catch (IOException e) {
                throw failure(e);
            }
            return decode(bytes.flip());
        };
    }

    private static RuntimeException failure(IOException cause) {
        Monitor.checkCancelled();
        return new AnalabException(
                "Cannot keep the observations in the folder " + Text.quote(System.getProperty("java.io.tmpdir")) + ".",
                "Make room there, or choose another with ANALAB_OPTS=-Djava.io.tmpdir=FOLDER.",
                cause);
    }

    /** Any thread may call this. */
    static byte[] encode(ObservationRows rows) {
        Table table = rows.table();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes))) {
            write(out, table.source());
            out.writeInt(table.size());
            for (int row = 0; row < table.size(); row++) {
                out.writeBoolean(rows.filtered()[row]);
                write(out, table.place(row).substring(table.source().length() + 2));
            }
            out.writeInt(table.columnNames().size());
            for (String name : table.columnNames()) {
                Column column = table.column(name);
                write(out, name);
                write(out, column.units());
                write(out, column.unitsGuessedFrom());
                for (int row = 0; row < table.size(); row++) {
                    writeCell(out, column.get(row));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void writeCell(DataOutputStream out, @Nullable Object cell) throws IOException {
        if (cell == null) {
            out.write(MISSING);
        } else if (cell instanceof Integer integer) {
            out.write(INTEGER);
            out.writeInt(integer);
        } else if (cell instanceof Number number) {
            out.write(NUMBER);
            out.writeDouble(number.doubleValue());
        } else if (cell instanceof Instant time) {
            out.write(TIME);
            out.writeLong(time.getEpochSecond());
            out.writeInt(time.getNano());
        } else if (cell instanceof Quantity quantity) {
            out.write(QUANTITY + KINDS.indexOf(quantity.kind()));
            out.writeDouble(quantity.value());
        } else {
            out.write(TEXT);
            write(out, cell.toString());
        }
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static ObservationRows decode(ByteBuffer in) {
        String source = text(in);
        boolean[] filtered = new boolean[in.getInt()];
        String[] places = new String[filtered.length];
        for (int row = 0; row < filtered.length; row++) {
            filtered[row] = in.get() != 0;
            places[row] = text(in);
        }
        Map<String, Column> columns = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            String name = text(in);
            String units = text(in);
            String heading = text(in);
            @Nullable Object[] cells = new Object[filtered.length];
            Arrays.setAll(cells, row -> cell(in));
            columns.put(name, Column.ofCells(cells, units, heading));
        }
        return new ObservationRows(Table.ofColumns(columns).from(source, row -> places[row]), filtered);
    }

    private static @Nullable Object cell(ByteBuffer in) {
        int kind = in.get();
        return switch (kind) {
            case MISSING -> null;
            case NUMBER -> in.getDouble();
            case INTEGER -> in.getInt();
            case TIME -> Instant.ofEpochSecond(in.getLong(), in.getInt());
            case TEXT -> text(in);
            default -> new Quantity(in.getDouble(), KINDS.get(kind - QUANTITY));
        };
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
