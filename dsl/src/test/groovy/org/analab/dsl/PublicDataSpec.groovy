package org.analab.dsl

import java.nio.file.Files
import java.nio.file.Path
import org.analab.core.Quantity
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import spock.lang.Requires

/** Real files of forecast centres, which may not be shipped. Name their folder with -Danalab.publicData. */
@Requires({ PublicDataSpec.DATA != null })
class PublicDataSpec extends ScriptSpecification {
    static final Path DATA = [System.getProperty('analab.publicData'), '../../shared/data/public']
            .findResult { it && Files.isDirectory(Path.of(it)) ? Path.of(it).toRealPath() : null }
    static final MEPS = 'meps_2_5km_20180326T00Z_'
    static final NAM = 'nam.t00z.awp21100.tm00.grib2'

    def '#name has the value that ecCodes or ncdump gives'() {
        given:
        def field = GridFile.field(DATA.resolve(name), FieldChoice.of(choice))

        expect:
        Math.abs((place instanceof List ? field.at(lat: place[0], lon: place[1]) : field[place]) - value) < 1e-3

        where:
        name                             | choice                                            | place         | value
        'ecmwf_t2m_2017042512.grib'      | [variable: '2t']                                  | [50, 0]       | 279.8287
        'ecmwf_t2m_2018112012.grib'      | [:]                                               | [50.2652, 0]  | 279.2737
        'alternate-scanning.grib'        | [:]                                               | [50.9, 19]    | 293.2830
        NAM                              | [variable: 't', level: Quantity.hectopascals(500)] | 3000          | 262.1899
        'ecmwf_netcdf4.nc'               | [variable: 't2m']                                 | [60, -5]      | 278.6257
        'ecmwf_packed_global.nc'         | [:]                                               | [50, 10]      | 13584 * 0.00156704804258923 + 259.617212691799
        MEPS + 'air_temperature_2m.nc'   | [time: '2018-03-26T07:00Z', member: 3]            | 40 * 52 + 20  | 273.2015
        MEPS + 'surface_geopotential.nc' | [:]                                               | 40 * 52 + 20  | 716.1714
    }

    def '#table departs from its forecast by #mean with a deviation of #deviation'() {
        when:
        def departures = analyzed("""
            background '${DATA.resolve(forecast)}', variable: '2t'
            observations '${DATA.resolve(table)}', variable: 't2m_K', sigma: 1.0
            """)

        then:
        Math.abs(departures.average() - mean) < 0.05
        Math.abs(deviationOf(departures) - deviation) < 0.05

        where:
        table                  | forecast                    | mean | deviation
        'synop_2018112012.csv' | 'ecmwf_t2m_2018112012.grib' | 0.19 | 2.43
        'synop_2017042512.csv' | 'ecmwf_t2m_2017042512.grib' | 0.43 | 1.13
    }

    def 'Nordic stations in Celsius depart from the forecast in kelvin by about half a degree'() {
        when:
        def departures = analyzed("""
            background '${DATA.resolve(MEPS + 'air_temperature_2m.nc')}', time: '2018-03-26T07:00Z', member: 0
            terrain '${DATA.resolve(MEPS + 'surface_geopotential.nc')}'
            ['kdvh_Norway_wmo', 'kdvh_Norway_nowmo_nomet', 'smhi_Sweden'].each {
                observations "$DATA/\${it}_2018032607.txt", name: it, variable: 'TA', units: 'degC', sigma: 0.5,
                        lapseRate: -6.5
            }
            """)

        then:
        Math.abs(deviationOf(departures) - 0.5) < 0.15
    }

    def 'the letkf draws the ten Nordic members towards their stations, and narrows them everywhere'() {
        when:
        def a = run """
            background '${DATA.resolve(MEPS + 'air_temperature_2m.nc')}', time: '2018-03-26T07:00Z', member: 'all'
            terrain '${DATA.resolve(MEPS + 'surface_geopotential.nc')}'
            observations '$DATA/kdvh_Norway_wmo_2018032607.txt', variable: 'TA', units: 'degC', sigma: 0.5,
                    lapseRate: -6.5
            analyze letkf(localization: 100.km)"""

        then:
        a.members.size() == 10
        Math.abs(a.backgroundMembers[3][40 * 52 + 20] - 273.2015) < 1e-3
        (a.spread - a.backgroundMembers.spread).max < 0
        a.diagnostics.sets[0].with { omaRms < ombRms }
    }

    def "Huang's Danish grid has 193 of the global stations, 188 with a temperature"() {
        expect:
        analyzed("""
            grid center: [56.5, 14], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.6
            observations '${DATA.resolve('synop_2018110212.csv')}', variable: 't2m_K', sigma: 1.0
            background mean
            """).size() == 188
        run('a.observations').findAll { it.lat >= 53.5 && it.lat <= 59.5 && it.lon >= 8 && it.lon <= 20 }
                .collect { it.station }.toSet().size() == 193
    }

    def 'an observation draws #name half way towards it'() {
        when:
        def departures = analyzed("""
            background '${DATA.resolve(name)}', variable: '$variable'
            observations(variable: 'T', sigma: 2.0) { at lat: $lat, lon: $lon, value: 300 }
            """)

        then:
        Math.abs(run("a.increment.at(lat: $lat, lon: $lon)") / departures[0] - 0.5) < 0.05

        where:
        name                      | variable | lat | lon
        'ecmwf_packed_global.nc'  | 't2m'    | 50  | -2
        'ecmwf_netcdf4.nc'        | 't2m'    | 50  | 10
        'alternate-scanning.grib' | '2t'     | 45  | 5
        NAM                       | '2t'     | 40  | -100
    }

    /** The departures of the observations that were used, once a map has been drawn. */
    private List<Double> analyzed(String declarations) {
        run declarations
        run '''
            backgroundError gaussian(length: 200.km, sigma: 2.0)
            a = analyze()
            plot a, 'map.png'
            '''
        assert Files.size(folder.resolve('map.png')) > 10_000
        run 'a.observations.findAll { it.flag < 2 }.collect { it.value - it.background }'
    }

    private static double deviationOf(List<Double> values) {
        double mean = values.average()
        Math.sqrt(values.collect { (it - mean)**2 }.average())
    }
}
