package org.analab.io.netcdf.stations;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.analab.io.netcdf.NetcdfNumbers;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.nc2.Attribute;
import ucar.nc2.Dimension;
import ucar.nc2.Variable;

/**
 * A variable of numbers or of texts.
 *
 * @param dimensions its dimensions, less the one that counts the characters of a text
 */
record StationVariable(Variable variable, String name, List<Dimension> dimensions) {
    /** Characters along a dimension that numbers also have are one flag each, as in Argo's files. */
    static StationVariable of(Variable variable, String name, Set<Dimension> ofNumbers) {
        List<Dimension> all = variable.getDimensions();
        boolean spelt = variable.getDataType() == DataType.CHAR
                && !all.isEmpty()
                && !ofNumbers.contains(all.get(all.size() - 1));
        return new StationVariable(variable, name, spelt ? all.subList(0, all.size() - 1) : all);
    }

    boolean isText() {
        return variable.getDataType().isString();
    }

    /** A text attribute; empty if there is none. */
    String text(String attribute) {
        Attribute found = variable.findAttributeIgnoreCase(attribute);
        return found != null && found.isString()
                ? Objects.toString(found.getStringValue(), "").strip()
                : "";
    }

    String units() {
        return text("units");
    }

    boolean isNamed(String pattern) {
        return variable.getShortName().toLowerCase(Locale.ROOT).matches(pattern);
    }

    boolean isStandard(String pattern) {
        return text("standard_name").matches(pattern);
    }

    double[] numbers() {
        return variable.getSize() == 0 ? new double[0] : NetcdfNumbers.of(variable);
    }

    List<String> texts() {
        try {
            Array cells = variable.read();
            int length = dimensions.size() < variable.getRank() ? variable.getShape(dimensions.size()) : 1;
            List<String> texts = new ArrayList<>();
            byte[] letters = new byte[length];
            while (cells.hasNext()) {
                if (variable.getDataType() == DataType.STRING) {
                    texts.add(cells.next().toString().strip());
                    continue;
                }
                int end = length;
                for (int i = 0; i < length; i++) {
                    letters[i] = cells.nextByte();
                    end = letters[i] == 0 ? Math.min(end, i) : end;
                }
                texts.add(new String(letters, 0, end, StandardCharsets.UTF_8).strip());
            }
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
