package org.analab.io.legacy;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;

/** The checked parameters of ANALAB's params.dat. Those left out have the values that its manual shows. */
final class Params {
    private static final String DEFAULTS =
            "&params ischeme=4 gscale=2*200000 sdevfg=1,1 sdevob=1,1 tolera1=2,2 tolera2=3,4"
                    + " idim=21 jdim=21 latm=56.5 lonm=14 dlon=0.6 dlat=0.3 nbox=1 lfgs=t lplot=t /";
    private static final String SINGLE = "iy im id ih ischeme idim jdim latm lonm dlon dlat nbox lfgs lplot";
    /** These hold a value for pressure and then one for temperature. */
    private static final String PAIRED = "gscale sdevfg sdevob tolera1 tolera2";

    private final String source;
    private final Namelist given;
    private final Namelist defaults;

    Params(String text, String source) {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        for (String name : (PAIRED + " " + SINGLE).split(" ", -1)) {
            sizes.put(name, sizes.size() < PAIRED.split(" ", -1).length ? 2 : 1);
        }
        this.source = source;
        this.given = Namelist.parse(text, source, sizes);
        this.defaults = Namelist.parse(DEFAULTS, source, sizes);
    }

    /** YYMMDDHH, by which the files are named. */
    String stamp() {
        return time().format(DateTimeFormatter.ofPattern("yyMMddHH", Locale.ROOT));
    }

    LocalDateTime time() {
        int year = whole("iy", 0, 2999);
        try {
            return LocalDateTime.of(
                    year >= 100 ? year : year + (year < 50 ? 2000 : 1900),
                    whole("im", 1, 12),
                    whole("id", 1, 31),
                    whole("ih", 0, 23),
                    0);
        } catch (DateTimeException e) {
            throw value("id", 0).wrong("a day that the month has");
        }
    }

    int whole(String name, int least, int most) {
        return (int) number(
                name,
                0,
                n -> n == Math.rint(n) && n >= least && n <= most,
                "a whole number from " + least + " to " + most);
    }

    double positive(String name, int element) {
        return number(name, element, n -> n > 0, "a number above zero");
    }

    double number(String name, int element, DoublePredicate allowed, String expected) {
        Namelist.Value value = value(name, element);
        if (!allowed.test(value.number())) {
            throw value.wrong(expected);
        }
        return value.number();
    }

    boolean logical(String name) {
        return value(name, 0).logical();
    }

    Namelist.Value value(String name, int element) {
        Namelist.Value value = given.find(name, element)
                .or(() -> defaults.find(name, element))
                .orElseThrow(() -> new AnalabException(
                        source + " does not give " + name + ".",
                        "Give the date of the observations, like iy=95,im=03,id=18,ih=03."));
        if (element == 1 && given.find(name, 1).isEmpty() && given.find(name, 0).isPresent()) {
            Monitor.current()
                    .warn(source + " gives " + name + " for pressure alone. As in Fortran, temperature keeps its "
                            + value.text() + ".");
        }
        return value;
    }
}
