package org.analab.io.netcdf

import java.util.zip.GZIPOutputStream
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream
import org.analab.grid.Field
import org.analab.io.Saving
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import org.analab.io.time.Times
import ucar.ma2.DataType
import ucar.nc2.NetcdfFile

/** The habits of particular models and centres. */
class ModelFileSpec extends NetcdfSpecification {
    static final WRF = 'south_north west_east'
    static final ROMS = [
        lat_rho: [over: 'eta xi', values: [60, 60.02, 60.1, 60.12], units: 'degree_north'],
        lon_rho: [over: 'eta xi', values: [4, 4.2, 3.96, 4.16], units: 'degree_east'],
    ]

    def 'a vertical axis with #attributes has #levels, and is saved so'() {
        given:
        def field = read(*:LAT_LON, T: [over: 'k lat lon', values: 1..12], k: [over: 'k', values: values, *:attributes])
        Saving.save(field, folder.resolve('g.nc'), false)
        def saved = NetcdfFile.open(folder.resolve('g.nc').toString())

        expect:
        field.grid.levels().toString() == levels
        saved.findVariable('level').findAttribute('positive').stringValue == positive

        cleanup:
        saved.close()

        where:
        attributes                               | values       | levels                             | positive
        [units: 'm', positive: 'down']           | [0, 100]     | '2 depths from 0.m to 100.m'       | 'down'
        [units: 'centimeters', positive: 'DOWN'] | [500, 1500]  | '2 depths from 5.m to 15.m'        | 'down'
        [units: 'm', standard_name: 'depth']     | [0, 100]     | '2 depths from 0.m to 100.m'       | 'down'
        [units: 'm', standard_name: 'depth']     | [0, -100]    | '2 levels from 0.m to -100.m'      | 'up'
        [units: 'dbar', positive: 'down']        | [5, 10]      | '2 levels from 500.hPa to 1000.hPa' | 'down'
        [units: '1', positive: 'down']           | [1, 2]       | '2 levels from 1 to 2'             | 'down'
    }

    def '#mask #flags on #name #values leaves #left'() {
        when:
        def field = read([*:ROMS, (mask): [over: 'eta xi', values: flags], (name): [over: 'eta xi', values: values]],
                [variable: name])

        then:
        field.values.findAll { !it.naN } == left
        warnings.collect { it.take(40) } == (warns ? ["The land mask 'mask_rho' is not applied "] : [])

        where:
        mask       | flags        | name   | values          | left            | warns
        'mask_rho' | [1, 0, 1, 0] | 'temp' | [10, 0, 0, 0]   | [10, 0]         | false
        'mask_rho' | [1, 0, 1, 0] | 'Tair' | [10, 8, 9, 7]   | [10, 8, 9, 7]   | true
        'mask_rho' | [1, 0, 1, 0] | 'h'    | [90, 5, 80, 5]  | [90, 5, 80, 5]  | false
        'LANDMASK' | [1, 0, 1, 0] | 'SST'  | [0, 280, 0, 281] | [280, 281]     | false
        'LANDMASK' | [1, 0, 1, 0] | 'RAIN' | [0, 2, 0, 1]    | [0, 2, 0, 1]    | false
        'mask'     | [1, 0, 1, 0] | 'temp' | [0, 9, 0, 8]    | [9, 8]          | false
        'mask'     | [1, 0, 1, 0] | 'rain' | [0, 0, 0, 8]    | [0, 0, 0, 8]    | false
    }

    def 'a mask with levels masks the sea floor'() {
        expect:
        read([*:ROMS, z: [over: 'z', values: [0, 50], units: 'm', positive: 'down'],
              tmask: [over: 'z eta xi', values: [1, 1, 1, 0, 1, 0, 0, 0]],
              T: [over: 'z eta xi', values: [5, 6, 7, 0, 4, 0, 0, 0]]], [variable: 'T'])
                .values.findIndexValues { it.naN } == [3, 5, 6, 7]
    }

    def "ERA5's final data fill in for its latest, and the other way round: #choice"() {
        expect:
        read([*:LAT_LON, expver: [over: 'expver', values: [1, 5]],
              time: [over: 'time', values: [0, 1, 2], units: 'hours since 2024-01-15'],
              t2m: [over: 'time expver lat lon', _FillValue: -1f,
                      values: [280, -1, -1, 281, 282, 283].collectMany { [it] * 6 }],
        ], choice).with { [mean, grid.nz()] } == [value, 1]

        where:
        choice                                  | value
        [time: '2024-01-15T00:00Z']             | 280
        [time: '2024-01-15T01:00Z']             | 281
        [time: '2024-01-15T02:00Z']             | 282
        [time: '2024-01-15T02:00Z', level: 5]   | 283
        [time: '2024-01-15T02:00Z', member: 1]  | 283
    }

    def "the terrain of WRF's preprocessor at #time"() {
        given:
        def file = netcdf(Times: times('s', time),
                CLAT: [over: "s $WRF", values: [0, 0, 1, 1], units: 'degrees latitude'],
                XLAT_M: [over: "s $WRF", values: [40, 40, 41, 41], units: 'degrees latitude'],
                XLONG_M: [over: "s $WRF", values: [-105, -104, -105, -104], units: 'degrees longitude'],
                HGT_M: [over: "s $WRF", values: [1500, 1510, 1520, 1530], units: 'meters MSL'])

        expect:
        GridFile.terrain(file, FieldChoice.ANY).with { [at(lat: 41, lon: -105), units] } == [1520, 'm']

        where:
        time << ['0000-00-00_00:00:00', '2005-08-28_12:00:00']
    }

    def 'a nest that follows a storm has the grid of the chosen time'() {
        given:
        def file = netcdf(Times: times('Time', '2005-08-28_12:00:00' + '2005-08-28_18:00:00'),
                XLAT: [over: "Time $WRF", values: [20, 20, 21, 21, 22, 22, 23, 23], units: 'degree_north'],
                XLONG: [over: "Time $WRF", values: [-90, -89, -90, -89, -92, -91, -92, -91], units: 'degree_east'],
                HGT: [over: "Time $WRF", values: 1..8, units: 'm', coordinates: 'XLONG XLAT'])
        def later = FieldChoice.of(time: '2005-08-28T18:00Z')

        expect:
        GridFile.field(file, later).at(lat: 23, lon: -92) == 7
        watched { GridFile.grid(file, later) }.yAxis().first() == 22
        !warnings
        watched { GridFile.terrain(file, FieldChoice.ANY) }.at(lat: 21, lon: -90) == 3
        warnings[0].contains('moves, and is taken at its first time')
    }

    def 'a current along the grid is turned, or named in a warning'() {
        given:
        def northward = [lat: [over: 'y x', values: [0, 0.01, 0, 0.01]], lon: [over: 'y x', values: [0.01, 0.01, 0, 0]],
                         uo: [over: 'y x', values: [3] * 4, standard_name: 'sea_water_x_velocity']]

        expect:
        read([*:northward, vo: [over: 'y x', values: [4] * 4, standard_name: 'sea_water_y_velocity']], [variable: 'uo'])
                .mean.round(4) == -4
        read(northward).mean == 3
        warnings.size() == 1 && warnings[0].contains("'uo' in f.nc points along the grid's axes")
    }

    def '#attributes makes 2 K #celsius in Celsius'() {
        expect:
        read(*:LAT_LON, T: [over: 'lat lon', values: [2] * 6, units: 'K',
                *:attributes]).inUnits('degC').max.round(2) == celsius

        where:
        attributes                                        | celsius
        [cell_methods: 'time: mean']                      | -271.15
        [cell_methods: 'realization: standard_deviation'] | 2
        [standard_name: 'air_temperature standard_error'] | 2
        [standard_name: 'air_temperature_anomaly']        | 2
        [units_metadata: 'temperature: difference']       | 2
    }

    def '#units is saved as #spelt, and comes back'() {
        given:
        def field = read(*:LAT_LON, T: [over: 'lat lon', values: 1..6]).withUnits(units).withRole(Field.Role.ERROR)
        Saving.save(field, folder.resolve('g.nc'), false)
        def saved = NetcdfFile.open(folder.resolve('g.nc').toString())

        expect:
        saved.findVariable('T').unitsString == spelt
        (saved.findVariable('T').findAttribute('units_metadata') != null) == (units == 'degC')
        GridFile.field(folder.resolve('g.nc'), FieldChoice.ANY).units == units

        cleanup:
        saved.close()

        where:
        units  | spelt
        'mph'  | 'mi/h'
        'psu'  | '1e-3'
        'degC' | 'degC'
    }

    def 'longitudes that count westward, and a sea floor that counts downward, change their sign'() {
        expect:
        GridFile.terrain(netcdf(lat: LAT_LON.lat, lon: [*:LAT_LON.lon, units: 'degrees_west'],
                h: [over: 'lat lon', values: 1..6, units: 'm', standard_name: 'sea_floor_depth_below_geoid']),
                        FieldChoice.ANY)
                .at(lat: 50, lon: -2) == -3
    }

    def 'every member is read at once'() {
        expect:
        GridFile.members(netcdf(*:LAT_LON, number: [over: 'number', values: [4, 5]],
                T: [over: 'number lat lon', values: 1..12]), FieldChoice.ANY)*.max == [6, 12]
    }

    def 'a grid is read from inside #packing'() {
        given:
        def bytes = new ByteArrayOutputStream()
        def out = packing == 'zip' ? new ZipOutputStream(bytes).tap { putNextEntry(new ZipEntry('data.nc')) } :
                new GZIPOutputStream(bytes)
        out.withStream { it << netcdf(*:LAT_LON, T: [over: 'lat lon', values: 1..6]).toFile().bytes }

        expect:
        GridFile.field(file('packed', bytes.toByteArray()), FieldChoice.ANY).values as List == 1..6

        where:
        packing << ['gzip', 'zip']
    }

    private static Map times(String dimension, String text) {
        [over: "$dimension text", values: text.bytes as List, type: DataType.CHAR]
    }
}
