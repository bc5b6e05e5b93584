package org.analab.io.netcdf.stations

import java.nio.file.Path
import org.analab.io.FileSpecification
import org.analab.io.Inspection
import org.analab.io.table.Stations
import org.analab.io.table.TableOptions
import ucar.ma2.Array
import ucar.ma2.DataType
import ucar.nc2.Attribute
import ucar.nc2.NetcdfFileWriter

/** The layouts are those of appendix H of the CF conventions. */
class StationFileSpec extends FileSpecification {
    static final NONE = Double.NaN
    static final HOURS = [units: 'hours since 1970-1-1 0:0:0']
    static final DOWN = [units: 'm', positive: 'down']
    static final PLACES = ['y(s=2)': [[50, 60], [standard_name: 'latitude']], 'x(s)': [[5, 6], [units: 'degrees_east']]]
    static final SITES = PLACES + ['code(s,chars=1)': [['A', 'B'], [cf_role: 'timeseries_id']]]

    def 'series in #layout give the same rows'() {
        expect:
        rows(read('timeSeries', variables), 'station lat lon hour value') ==
                ['A 50 5 1 11', 'A 50 5 2 12', 'B 60 6 1 21']

        where:
        layout << ['a full array', 'an array with time first', 'a padded array', 'a contiguous ragged array',
                   'an indexed ragged array', 'a plain list']
        variables << [
            SITES + ['t(t=2)': [[1, 2], HOURS], 'T(s,t)': [[11, 12, 21, NONE]]],
            SITES + ['t(t=2)': [[1, 2], HOURS], 'T(t,s)': [[2, 22, 4, -1], [scale_factor: 0.5d, add_offset: 10d,
                                                                             _FillValue: -1d]]],
            SITES + ['t(s,n=2)': [[1, 2, 1, NONE], HOURS], 'T(s,n)': [[11, 12, 21, NONE]]],
            SITES + ['t(n=3)': [[1, 2, 1], HOURS], 'count(s)': [[2, 1], [sample_dimension: 'n']],
                     'T(n)': [[11, 12, 21]]],
            SITES + ['t(n=3)': [[1, 1, 2], HOURS], 'i(n)': [[0, 1, 0], [instance_dimension: 's']],
                     'T(n)': [[11, 21, 12]]],
            ['station(n=3,chars=1)': [['A', 'A', 'B']], 'lat(n)': [[50, 50, 60]], 'lon(n)': [[5, 5, 6]],
             'time(n)': [[1, 2, 1], HOURS], 'T(n)': [[11, 12, 21]]],
        ]
    }

    def 'profiles as #layout give the same rows'() {
        expect:
        rows(read(type, variables), 'lat hour depth value') == ['50 1 0 11', '50 1 10 12', '60 2 0 21']

        where:
        type << ['profile', 'profile', 'profile', 'timeSeriesProfile', 'timeSeriesProfile', 'trajectory']
        layout << ['a full array', 'a padded array', 'a ragged array', 'series of them', 'ragged series', 'tracks']
        variables << [
            PLACES + ['t(s)': [[1, 2], HOURS], 'z(z=2)': [[0, 10], DOWN], 'T(s,z)': [[11, 12, 21, NONE]]],
            PLACES + ['t(s)': [[1, 2], HOURS], 'z(s,n=2)': [[0, 10, 0, NONE], DOWN], 'T(s,n)': [[11, 12, 21, NONE]]],
            PLACES + ['t(s)': [[1, 2], HOURS], 'z(n=3)': [[0, 10, 0], DOWN], 'T(n)': [[11, 12, 21]],
                      'count(s)': [[2, 1], [sample_dimension: 'n']]],
            SITES + ['t(s,p=1)': [[1, 2], HOURS], 'z(z=2)': [[0, 10], DOWN], 'T(s,p,z)': [[11, 12, 21, NONE]]],
            SITES + ['t(p=2)': [[2, 1], HOURS], 'i(p)': [[1, 0], [instance_dimension: 's']],
                     'z(n=3)': [[0, 0, 10], DOWN], 'count(p)': [[1, 2], [sample_dimension: 'n']],
                     'T(n)': [[21, 11, 12]]],
            ['lat(s=2,n=2)': [[50, 50, 60, NONE]], 'lon(s,n)': [[5, 5, 6, NONE]], 't(s,n)': [[1, 1, 2, NONE], HOURS],
             'z(s,n)': [[0, 10, 0, NONE], DOWN], 'T(s,n)': [[11, 12, 21, NONE]]],
        ]
    }

    def 'a single station has scalars, and its vertical coordinate is read as #column'() {
        given:
        def table = read('profile',
                ['lat()': [[50]], 'lon()': [[5]], 'z(z=2)': [[2, 3], about], 'T(z)': [[1, 2]]] + more)

        expect:
        table*.get(column) == expected

        where:
        about                                    | more | column      | expected
        [units: 'kPa']                           | [:]  | 'pressure'  | [20d, 30d]
        [units: 'km', standard_name: 'altitude'] | [:]  | 'elevation' | [2000d, 3000d]
        [units: 'm', standard_name: 'height']    | [:]  | 'level'     | [2d, 3d]
        [units: 'm', standard_name: 'height']    | ['foot()': [[100], [standard_name: 'surface_altitude']]] |
                'elevation' | [102d, 103d]
    }

    def "a thermometer's height is no elevation, and a standard name finds the variable"() {
        given:
        def path = netcdf('', SITES + ['height()': [[2], [standard_name: 'height', units: 'm']],
                                       'ta(s)': [[280, 290], [standard_name: 'air_temperature', units: 'K']]])
        def table = Stations.read(path, 'air_temperature', TableOptions.of(units: 'degC'))

        expect:
        !table.has('elevation')
        table*.value*.round(9) == [6.85d, 16.85d]
    }

    def 'inspect shows stations, and which variables have other rows'() {
        given:
        def path = netcdf('timeSeries', SITES + ['t(t=2)': [[1, 2], HOURS], 'T(s,t)': [[1, 2, 3, 4], [units: 'K']],
                                                 'cloud(s,layer=3)': [[1, 2, 3, 4, 5, 6]]])

        expect:
        with(Inspection.describe(path, [:])) {
            startsWith('s.nc: NetCDF, CF timeSeries (other rows for variable: cloud), 4 rows')
            endsWith("observations 's.nc', variable: 'T', sigma: 1.0, time: '1970-01-01T01:00Z'")
        }
        Inspection.describe(path, [variable: 'cloud']).contains('6 rows')
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { read('', variables) }.contains(cause)

        where:
        cause << ['holds a grid, not stations', 'no latitude and longitude', "'T' does not lie along",
                  "'i' points past the end of the dimension 's'", "in the calendar '360_day'",
                  "'months since 2000-01-01'"]
        variables << [
            ['lat(lat=1)': [[1]], 'lon(lon=2)': [[1, 2]], 'T(lat,lon)': [[1, 2]]],
            ['T(s=2)': [[1, 2]]],
            PLACES + ['T(n=3)': [[1, 2, 3]]],
            PLACES + ['T(n=2)': [[1, 2]], 'i(n)': [[1, 2], [instance_dimension: 's']]],
            PLACES + ['T(s)': [[1, 2]], 't(s)': [[1, 2], HOURS + [calendar: '360_day']]],
            PLACES + ['T(s)': [[1, 2]], 't(s)': [[1, 2], [units: 'months since 2000-01-01']]],
        ]
    }

    /** Those that have a value. */
    private static List<String> rows(table, String columns) {
        table.findAll { it.value != null }.collect { row ->
            columns.tokenize().collect { it == 'hour' ? row.time.epochSecond / 3600 : row[it] }
                    .collect { it instanceof Number ? it as int : it }.join(' ')
        }.sort()
    }

    private read(String type, Map variables) {
        Stations.read(netcdf(type, variables), 'T', TableOptions.NONE)
    }

    /** Each key declares a variable as CDL does, with the length of a dimension where it first appears. */
    private Path netcdf(String type, Map<String, List> variables) {
        def out = NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, "$folder/s.nc")
        if (type) {
            out.addGroupAttribute(null, new Attribute('featureType', type))
        }
        def contents = variables.collect { declaration, content ->
            def (name, dimensions) = declaration.tokenize('(),').with { [head(), tail()*.tokenize('=')] }
            dimensions.findAll { it[1] }.each { out.addDimension(null, it[0], it[1] as int) }
            boolean text = content[0][0] instanceof String
            def over = dimensions*.head().join(' ')
            def added = out.addVariable(null, name, text ? DataType.CHAR : DataType.DOUBLE, over)
            content[1]?.each { key, value -> added.addAttribute(new Attribute(key, value)) }
            [added, text ? content[0].join().toCharArray() : content[0] as double[]]
        }
        out.create()
        contents.each { added, cells -> out.write(added, Array.factory(added.dataType, added.shape, cells)) }
        out.close()
        folder.resolve('s.nc')
    }
}
