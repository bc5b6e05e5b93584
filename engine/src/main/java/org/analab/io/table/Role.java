package org.analab.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;

/** What a column of a station table may be, with its usual names from the surest to the least sure. */
enum Role {
    STATION(
            "station",
            "station stationid stationsid stnid staid statid stid stn stnr stationnumber stationno stationcode id"
                    + " sourceid siteid site wmoid wmo wmonumber wigosid icao ident callsign stationname name"),
    BLOCK("block", "block blocknumber wmoblock"),
    LAT("lat", "lat latitude lats stationlat stationlatitude decimallatitude latdd breite geobreite latitud"),
    LON(
            "lon",
            "lon longitude long lng lons stationlon stationlongitude decimallongitude londd laenge geolaenge länge"
                    + " longitud"),
    X("x", "x easting xcoord"),
    Y("y", "y northing ycoord"),
    ELEVATION(
            "elevation",
            "elevation elev stationelevation stationheight heightofstation altitude alt height hgt masl z"
                    + " stationshoehe hoehe höhe"),
    LEVEL("level", "level lev"),
    DEPTH("depth", "depth deph"),
    PRESSURE("pressure", "pressure pressurelevel plev pres press"),
    TIME("time", "time datetime validtime obstime observationtime timestamp timeutc valid dtg referencetime messdatum"),
    DATE("date", "date datum obsdate validdate yyyymmdd"),
    YEAR("year", "year yyyy yr yy"),
    MONTH("month", "month mon mo mm"),
    DAY("day", "day dy dd"),
    HOUR("hour", "hour hh hr"),
    MINUTE("minute", "minute minutes mi mn min mm"),
    DIRECTION("windDirection", "winddirection winddir windfromdirection wdir wd drct dd ddd direction dir"),
    SPEED("windSpeed", "windspeed windspd wspd ws ff speed spd");

    private final String key;
    private final String names;

    Role(String key, String names) {
        this.key = key;
        this.names = " " + names + " ";
    }

    /** As {@code columns:} spells it, and as the station table names it. */
    String key() {
        return key;
    }

    static Role named(String key) {
        List<String> keys = Arrays.stream(values()).map(Role::key).toList();
        if (!keys.contains(key)) {
            throw new AnalabException("columns: has no entry " + Text.quote(key) + ".", Spelling.advice(key, keys));
        }
        return values()[keys.indexOf(key)];
    }

    /** How sure it is that this heading has the role: smaller is surer, and negative means that it has not. */
    int rank(String heading) {
        if (heading.isEmpty() || heading.charAt(0) == '-' || Character.isDigit(heading.charAt(0))) {
            return -1;
        }
        int whole = names.indexOf(plain(heading));
        // Units come last, so only a heading that starts like one of the names is worth taking apart.
        boolean near = whole < 0
                && names.contains(plain(heading.substring(0, Math.min(2, heading.length())))
                        .stripTrailing());
        return near ? names.indexOf(plain(Heading.of(heading).stem())) : whole;
    }

    private static String plain(String name) {
        StringBuilder plain = new StringBuilder(" ");
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                plain.append(name.charAt(i));
            }
        }
        return plain.append(' ').toString().toLowerCase(Locale.ROOT);
    }
}
