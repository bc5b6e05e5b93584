package org.analab.io.netcdf

import java.nio.file.Path
import java.time.Instant
import org.analab.core.Quantity
import org.analab.grid.Grid
import org.analab.io.FileSpecification
import org.analab.io.Inspection
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import ucar.ma2.Array
import ucar.ma2.DataType
import ucar.nc2.Attribute
import ucar.nc2.NetcdfFileWriter

class NetcdfSpec extends FileSpecification {
    static final LAT_LON = [lat: [over: 'lat', values: [50, 51]], lon: [over: 'lon', values: [0, 1, 2]]]

    def 'any order and direction of the axes gives the same field: #order, #lats, #lons'() {
        given:
        def pairs = order == 'lat lon' ? [lons, lats].combinations()*.reverse() : [lats, lons].combinations()
        def field = read(
                lat: [over: 'lat', values: lats], lon: [over: 'lon', values: lons],
                T: [over: order, values: pairs.collect { lat, lon -> 1000 * lat + (lon + 360) % 360 }])

        expect:
        field.grid.xAxis().values() as List == own
        field.values as List == [own, [50, 51]].combinations().collect { lon, lat -> 1000 * lat + (lon + 360) % 360 }
        field.grid.xAxis().wraps() == (own.size() == 4)

        where:
        order     | lats     | lons                   | own
        'lat lon' | [51, 50] | [2, 1, 0]              | [0, 1, 2]
        'lon lat' | [51, 50] | [350, 0, 10]           | [-10, 0, 10]
        'lat lon' | [50, 51] | [0, 10, 350]           | [-10, 0, 10]
        'lat lon' | [50, 51] | [170, -180, -170]      | [170, 180, 190]
        'lon lat' | [50, 51] | [0, 90, 180, 270, 360] | [0, 90, 180, 270]
    }

    def 'axes in single precision become exactly even, and uneven ones stay'() {
        given:
        def grid = read(
                lat: [over: 'lat', values: [-60.5, -20, 20, 60.5]], T: [over: 'lat lon', values: [1] * 4320],
                lon: [over: 'lon', values: (0..<1080).collect { it / 3f }]).grid

        expect:
        grid.xAxis().even && grid.xAxis().wraps()
        grid.yAxis().values() as List == [-60.5, -20, 20, 60.5]
    }

    def 'values are unpacked and masked: #attributes'() {
        expect:
        read(*:LAT_LON, T: [over: 'lat lon', values: [1, 2, 3, 4, -5, -6], type: type, *:attributes]).values
                .collect { it.naN ? null : it } == values

        where:
        type           | attributes                                                   | values
        DataType.SHORT | [scale_factor: 0.5d, add_offset: 10d, _FillValue: 2 as short] | [10.5, null, 11.5, 12, 7.5, 7]
        DataType.FLOAT | [missing_value: -5d, valid_max: 3f]                          | [1, 2, 3, null, null, -6]
        DataType.BYTE  | [_Unsigned: 'true', _FillValue: -6 as byte]                  | [1, 2, 3, 4, 251, null]
    }

    def 'a fill value that the file does not declare is masked if it stands out: #values'() {
        when:
        def field = watched { read(*:LAT_LON, T: [over: 'lat lon', values: values]) }

        then:
        field.values.findIndexValues { it.naN } == masked
        warnings.size() == (masked ? 1 : 0)

        where:
        values                                 | masked
        [1, -9999, 3, 4, -9999, 6]             | [1, 4]
        [1e20, 280, 281, 282, 283, 284]        | [0]
        [1, 2, -999.9, 4, 5, 6]                | [2]
        [-9999, -9000, -500, -20, 0, 100]      | []
        [-999, -999, -999, -999, -999, -999]   | []
    }

    def 'time, member and level choose the field'() {
        expect:
        GridFile.field(ensemble(), FieldChoice.of(time: '2000-01-01T06:00Z', member: 5, level: level)).with {
            [values[0], values[-1], grid.levels().values()*.value(), validTime().get()]
        } == [first, last, levels, Instant.parse('2000-01-01T06:00:00Z')]

        where:
        level                      | first | last | levels
        Quantity.hectopascals(500) | 42    | 47   | []
        850                        | 36    | 41   | []
        null                       | 36    | 47   | [850, 500]
        [500, 850]                 | 42    | 41   | [500, 850]
    }

    def 'an open or impossible choice lists what there is: #choice'() {
        expect:
        refusal { GridFile.field(ensemble(), FieldChoice.of(choice)) }.contains(cause)

        where:
        choice                                    | cause
        [:]                                       | "2 times: 2000-01-01T00:00Z, 2000-01-01T06:00Z. Choose one, such as time: '"
        [time: '2000-01-01']                      | '2 members: 4, 5. Choose one, such as member: 4.'
        [time: '2000-01-02']                      | "has no time '2000-01-02T00:00Z'. It has 2000-01-01T00:00Z"
        [time: '2000-01-01', member: 4, level: 7] | 'has no level 7. It has 850.hPa, 500.hPa.'
        [variable: 't']                           | "Did you mean 'T'?"
    }

    def 'inspect lists the choices, and the grid alone needs none'() {
        expect:
        Inspection.describe(ensemble(), [:]).contains('members  4, 5\n    T  K  2 levels: 850.hPa, 500.hPa')
        GridFile.grid(ensemble(), FieldChoice.ANY).with { [nx(), ny(), nz()] } == [3, 2, 2]
        Inspection.variables(ensemble()) == ['T']
        folder.toFile().list() as List == ['f.nc']
    }

    def '#count #units in the #calendar calendar is #time'() {
        expect:
        read(*:LAT_LON, T: [over: 't lat lon', values: 1..6],
                t: [over: 't', values: [count], units: units, calendar: calendar])
                .validTime().get() == Instant.parse(time)

        where:
        count | units                              | calendar    | time
        59.25 | 'days since 2000-1-1'              | 'noleap'    | '2000-03-01T06:00:00Z'
        60    | 'days since 2000-01-01 00:00:00'   | '360_day'   | '2000-03-01T00:00:00Z'
        90    | 'minutes since 2000-01-01 12:00 +01:00' | 'gregorian' | '2000-01-01T12:30:00Z'
        6     | 'hours since 1992-10-8 15:15:42 -6:00' | 'standard' | '1992-10-09T03:15:42Z'
        13    | 'months since 2000-01-01'          | 'standard'  | '2001-02-01T00:00:00Z'
    }

    def 'the grid mapping #mapping.grid_mapping_name places the points'() {
        given:
        def grid = read(
                x: [over: 'x', values: [x, x + 1], units: units, type: DataType.DOUBLE],
                y: [over: 'y', values: [y, y + 1], units: units, type: DataType.DOUBLE],
                crs: [over: '', values: [0], *:mapping], T: [over: 'y x', values: 1..4, grid_mapping: 'crs']).grid

        expect:
        grid.kind() == Grid.Kind.PROJECTED
        Math.hypot(grid.position(0).x() - lon, grid.position(0).y() - lat) < 1e-5

        where: 'the origin, or for UTM the meridian arc to 45 degrees times its scale'
        [mapping, units, x, y, lon, lat] << [
            [[grid_mapping_name: 'rotated_latitude_longitude', grid_north_pole_latitude: 40d,
             grid_north_pole_longitude: -170d],
             'degrees', 0, 5, 10, 55],
            [[grid_mapping_name: 'lambert_azimuthal_equal_area', longitude_of_projection_origin: 10d,
              latitude_of_projection_origin: 52d, false_easting: 4321000d, false_northing: 3210000d],
                      'm', 4321000, 3210000, 10, 52],
            [[grid_mapping_name: 'lambert_conformal_conic', longitude_of_central_meridian: 15d, standard_parallel: 63d,
              latitude_of_projection_origin: 63d, false_easting: 500d], 'km', 500, 0, 15, 63],
            [[grid_mapping_name: 'transverse_mercator', longitude_of_central_meridian: 9d, false_easting: 500000d,
              scale_factor_at_central_meridian: 0.9996d, semi_major_axis: 6378137d, inverse_flattening: 298.257223563d],
             'm', 500000, 4984944.378 * 0.9996, 9, 45],
        ]
    }

    def 'a wind along a grid whose x axis points north is turned'() {
        given:
        def file = netcdf(
                lat: [over: 'y x', values: [0, 0.01, 0, 0.01]], lon: [over: 'y x', values: [0.01, 0.01, 0, 0]],
                x_wind: [over: 'y x', values: [3] * 4, standard_name: 'x_wind', grid_mapping: 'dangling'],
                y_wind: [over: 'y x', values: [4] * 4, standard_name: 'y_wind'])

        expect:
        ['x_wind', 'y_wind'].collect { GridFile.field(file, FieldChoice.of(variable: it)).mean.round(4) } == [-4, 3]
    }

    def 'terrain is found among other variables, and comes in metres'() {
        given:
        def file = netcdf(*:LAT_LON, T: [over: 'lat lon', values: 1..6, units: 'K'],
                surface_geopotential: [over: 'lat lon', values: [980.665] * 6, units: 'm^2/s^2'])

        expect:
        GridFile.terrain(file, FieldChoice.ANY).with { [mean.round(3), units] } == [100, 'm']
        refusal { GridFile.terrain(file, FieldChoice.of(variable: 'T')) }.contains("is no terrain: its units are 'K'")
    }

    def 'a file that cannot serve is refused by name'() {
        given:
        byte[] whole = ensemble().toFile().bytes

        expect:
        [60, whole.length - 8].every { cut ->
            refusal { GridFile.grid(file('cut.nc', whole[0..<cut] as byte[]), FieldChoice.ANY) }
                    .contains('cut.nc is truncated')
        }
        refusal { GridFile.grid(file('five.nc', 'CDF\5'), FieldChoice.ANY) }.contains('CDF-5')
        refusal { read(*:LAT_LON, T: [over: 'lat lon', values: [9] * 6, _FillValue: 9f]) } ==~
                /Every value of 'T' in f.nc is missing.*/
        refusal { read(lat: [over: 's', values: [1]], lon: [over: 's', values: [1]], T: [over: 's', values: [1]]) }
                .contains('no variable on a grid')
    }

    private Path ensemble() {
        netcdf(*:LAT_LON, time: [over: 'time', values: [0, 6], units: 'hours since 2000-01-01'],
                number: [over: 'number', values: [4, 5]], p: [over: 'p', values: [85000, 50000], units: 'Pa'],
                T: [over: 'time number p lat lon', values: 0..<48, units: 'K'])
    }

    private read(Map variables) {
        GridFile.field(netcdf(variables), FieldChoice.ANY)
    }

    /** Written by the library. A dimension with no variable of its name has two points, or one if it is 's'. */
    private Path netcdf(Map<String, Map> variables) {
        Path path = folder.resolve('f.nc')
        def writer = NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, path.toString())
        variables.values()*.over*.tokenize().flatten().unique().each {
            writer.addDimension(null, it, variables[it]?.values?.size() ?: (it == 's' ? 1 : 2))
        }
        def added = variables.collectEntries { name, given ->
            def variable = writer.addVariable(null, name, given.type ?: DataType.FLOAT, given.over as String)
            given.findAll { !(it.key in ['over', 'values', 'type']) }
                    .each { writer.addVariableAttribute(variable, new Attribute(it.key, it.value)) }
            [variable, given.values]
        }
        writer.create()
        added.each { variable, values ->
            def array = Array.factory(variable.dataType, variable.shape)
            values.eachWithIndex { value, int i -> array.setDouble(i, value as double) }
            writer.write(variable, array)
        }
        writer.close()
        path
    }
}
