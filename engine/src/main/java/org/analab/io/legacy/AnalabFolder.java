package org.analab.io.legacy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.io.file.FileKind;
import org.analab.io.table.TableOptions;
import org.analab.io.table.TextFile;

/** An experiment of the Fortran ANALAB. It is run by way of the script that it stands for, so the two cannot differ. */
public final class AnalabFolder {
    private static final int MOST_BYTES = 1_000_000;
    private static final int SNIFFED = 8192;
    private static final int MOST_POINTS_A_SIDE = 100_000;
    /** In the order of ischeme. */
    private static final List<String> SCHEMES = List.of("var3d", "van", "vaf", "oi", "psas");

    private final Params params;
    private final String stamp;

    private AnalabFolder(Params params) {
        this.params = params;
        this.stamp = params.stamp();
    }

    /** Whether the file is a namelist of parameters, by its name or by a line that starts with {@code &PARAMS}. */
    public static boolean recognises(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(SNIFFED), StandardCharsets.US_ASCII).replaceAll("[\0\ufffd]", "");
            String name = FileKind.name(file).toLowerCase(Locale.ROOT);
            return name.equals("params.dat")
                    || (!name.endsWith(".groovy")
                            && Namelist.START.matcher(head).find());
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
        }
    }

    /** The script that does what the parameters say. Only numbers pass from the file into it. */
    public static String script(Path file) {
        String source = FileKind.name(file);
        if (file.toFile().length() > MOST_BYTES) {
            throw new AnalabException(
                    source + " is past the limit of " + Memory.size(MOST_BYTES) + " for a namelist.",
                    "Is it the right file?");
        }
        String text = new String(TextFile.read(file, TableOptions.NONE).utf8(), StandardCharsets.UTF_8);
        return new AnalabFolder(new Params(text, source)).script();
    }

    private String script() {
        return "// The ANALAB experiment of " + params.time() + "Z.\n" + grid()
                + "layout = ['country', 'stn', 'lat', 'lon', 'P', 'T', 'wind_direction', 'wind_speed']\n"
                + analysis(0, "P", "hPa", "pressure") + analysis(1, "T", "degC", "temperature")
                + "\nsave([P: pressure, T: temperature], '" + stamp + ".E01')\n";
    }

    private String grid() {
        double lat = params.number("latm", 0, degrees -> Math.abs(degrees) <= 90, "a latitude from -90 to 90");
        double lon = params.number("lonm", 0, degrees -> Math.abs(degrees) <= 360, "a longitude in degrees");
        return "grid center: [" + plain(lat) + ", " + plain(lon) + "], nlat: "
                + params.whole("jdim", 2, MOST_POINTS_A_SIDE)
                + ", nlon: " + params.whole("idim", 2, MOST_POINTS_A_SIDE) + ", dlat: "
                + plain(params.positive("dlat", 0))
                + ", dlon: " + plain(params.positive("dlon", 0)) + "\n";
    }

    private String analysis(int index, String variable, String units, String result) {
        String what = ", variable: '" + variable + "', units: '" + units + "'";
        double suspect = params.positive("tolera1", index);
        double reject = params.number("tolera2", index, limit -> limit >= suspect, "a number no smaller than tolera1");
        return "\nobservations '" + stamp + ".obs'" + what + ", sigma: " + plain(params.positive("sdevob", index))
                + ",\n        header: layout, columns: [block: 'country']"
                + "\nbackground " + (params.logical("lfgs") ? "'" + stamp + ".fgs'" + what : "mean")
                + "\nbackgroundError gaussian(length: " + plain(params.positive("gscale", index) / 1000)
                + ".km, sigma: "
                + plain(params.positive("sdevfg", index)) + ")"
                + "\nqualityControl leaveOneOut(suspect: " + plain(suspect) + ", reject: " + plain(reject)
                + ", scale: 'analysis')"
                + "\n" + result + " = analyze " + scheme() + "\n"
                + (params.logical("lplot") ? "plot " + result + ", '" + stamp + "-" + variable + ".png'\n" : "");
    }

    private String scheme() {
        String scheme = SCHEMES.get(params.whole("ischeme", 1, SCHEMES.size()) - 1);
        int boxes = params.whole("nbox", 1, 10_000);
        if (boxes > 1 && !scheme.equals("oi")) {
            throw params.value("nbox", 0).wrong("nbox=1, or ischeme=4: only OI works in boxes");
        }
        return boxes > 1 ? "oi(boxes: " + boxes + ")" : scheme;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
