package org.analab.io.grib;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.analab.core.Quantity;
import org.jspecify.annotations.Nullable;

/** The short names by which ecCodes, and so most users, know the common GRIB parameters. */
final class GribNames {
    /** By discipline, category and number. */
    private static final Map<String, String> EDITION_2 =
            table("0.0.0=t 0.0.2=pt 0.0.4=tmax 0.0.5=tmin 0.0.6=dpt 0.0.17=skt 0.1.0=q 0.1.1=r 0.1.3=pwat"
                    + " 0.1.7=prate 0.1.8=tp 0.1.10=acpcp 0.1.11=sde 0.1.13=sdwe 0.1.52=tprate 0.1.64=tcwv"
                    + " 0.2.0=wdir 0.2.1=ws 0.2.2=u 0.2.3=v 0.2.8=w 0.2.9=wz 0.2.10=absv 0.2.12=vo 0.2.13=d"
                    + " 0.2.22=gust 0.3.0=pres 0.3.1=prmsl 0.3.4=z 0.3.5=gh 0.3.6=h 0.6.1=tcc 0.7.6=cape 0.7.7=cin"
                    + " 0.19.0=vis 2.0.0=lsm 2.0.7=orog 10.0.3=swh 10.2.0=ci 10.3.0=sst");
    /** By number in the WMO's table 2. */
    private static final Map<String, String> EDITION_1 =
            table("1=pres 2=prmsl 6=z 7=gh 8=h 11=t 13=pt 15=tmax 16=tmin 17=dpt 20=vis 31=wdir 32=ws 33=u"
                    + " 34=v 39=w 41=absv 51=q 52=r 54=pwat 61=tp 66=sde 71=tcc 81=lsm");
    /** Those that have a name of their own at one surface. */
    private static final Map<String, String> AT_SURFACE =
            table("t@2.m=2t dpt@2.m=2d r@2.m=2r q@2.m=2sh u@10.m=10u v@10.m=10v ws@10.m=10si wdir@10.m=10wdir"
                    + " u@100.m=100u v@100.m=100v pres@surface=sp pres@msl=msl gh@surface=orog h@surface=orog");
    /** What cfgrib and NetCDF files call them, since a name there cannot start with a digit. */
    private static final Map<String, String> OTHER_NAMES =
            table("2t=t2m 2d=d2m 2r=r2 2sh=sh2 10u=u10 10v=v10 10si=si10 100u=u100 100v=v100 prmsl=msl" + " msl=prmsl");

    private GribNames() {}

    static @Nullable String ofEdition2(int discipline, int category, int number) {
        return EDITION_2.get(discipline + "." + category + "." + number);
    }

    static @Nullable String ofEdition1(int number) {
        return EDITION_1.get(String.valueOf(number));
    }

    /** The common name if there is one, else the centre's own abbreviation, else the description. */
    static String shortName(
            @Nullable String common,
            @Nullable String abbreviation,
            String description,
            String surface,
            @Nullable Quantity level) {
        String name = common != null
                ? common
                : joined(abbreviation == null || abbreviation.isBlank() ? description : abbreviation)
                        .toLowerCase(Locale.ROOT);
        return AT_SURFACE.getOrDefault(name + "@" + (surface.equals("height_above_ground") ? level : surface), name);
    }

    static String otherName(String shortName) {
        return OTHER_NAMES.getOrDefault(shortName, shortName);
    }

    /** Words as netCDF-Java joins them into a name. */
    static String joined(String words) {
        return words.strip().replace('/', '-').replaceAll("[^\\w -]", "").replaceAll(" +", "_");
    }

    private static Map<String, String> table(String entries) {
        Map<String, String> table = new HashMap<>();
        for (String entry : entries.split(" ", -1)) {
            table.put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
        }
        return table;
    }
}
