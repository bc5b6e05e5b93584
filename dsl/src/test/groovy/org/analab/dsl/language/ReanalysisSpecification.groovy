package org.analab.dsl.language

import java.nio.file.Files
import org.analab.dsl.ScriptSpecification

/** Twelve stations on the last two days of January and the first two of February. Station S5 errs on the 31st. */
abstract class ReanalysisSpecification extends ScriptSpecification {
    static final DAYS = ['2020-01-30', '2020-01-31', '2020-02-01', '2020-02-02']
    static final STATIONS = "observations 'stations/*.csv', variable: 'T', units: 'degC', sigma: 0.5"
    static final ALL = "reanalyze('out/T-{yyyyMM}.nc')"

    /** The cells are station, lat, lon, time and T. */
    List<List> reports = [0..11, 0..3].combinations { s, day ->
        ["S$s", 50.1 + 0.3 * s, 10.2 + (s * 7 % 12) * 0.3, "${DAYS[day]}T12:00Z",
         (Math.sin(0.3 * s + day) + (s == 5 && day == 1 ? 30 : 0)).round(2)]
    }

    def setup() {
        writeBy { it[3].take(10) }
        run '''
            grid lat: [50, 54], lon: [10, 14], dlat: 0.5, dlon: 0.5
            background 0
            backgroundError soar(length: 100.km, sigma: 1)
            qualityControl leaveOneOut(reject: 4)'''
    }

    /** Declares a file of reports for each name that the closure gives. */
    void writeBy(Closure name) {
        file('stations').deleteDir()
        file('stations').mkdir()
        reports.groupBy(name).each { key, rows ->
            file("stations/${key}.csv").text = 'station,lat,lon,time,T\n' + rows*.join(',').join('\n') + '\n'
        }
        run STATIONS
    }

    File file(String name) {
        folder.resolve(name).toFile()
    }

    double[] saved(String day, String variable = 'T') {
        run "readField('out/T-${day.take(7) - '-'}.nc', variable: '$variable', time: '${day}T12:00Z').values"
    }

    /** The months whose files the script writes. */
    List<String> written(String script = ALL) {
        def stamp = { it.exists() ? Files.getLastModifiedTime(it.toPath()) : null }
        def files = ['01', '02'].collectEntries { [it, file("out/T-2020${it}.nc")] }
        files.values().each { it.lastModified = 1000 }
        def before = files.collectEntries { month, each -> [month, stamp(each)] }
        run script
        files.findAll { month, each -> stamp(each) != before[month] }*.key
    }
}
