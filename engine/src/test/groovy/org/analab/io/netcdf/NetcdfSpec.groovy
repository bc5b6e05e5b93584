package org.analab.io.netcdf

import java.nio.file.Path
import java.time.Instant
import org.analab.core.Quantity
import org.analab.io.Inspection
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import ucar.ma2.DataType

class NetcdfSpec extends NetcdfSpecification {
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
        DataType.BYTE  | [valid_range: [0, 250] as short[]]                           | [1, 2, 3, 4, null, 250]
        DataType.BYTE  | [_Unsigned: 'true', valid_range: [-106, -6] as byte[]]       | [null, null, null, null, null, 250]
    }

    def 'a mark or a limit of another precision than the values is met: #attributes'() {
        expect:
        read(*:LAT_LON, T: [over: 'lat lon', values: [0.1, 0.2, 0.3, 0.3, 0.2, -99.9], type: type, *:attributes])
                .values.findIndexValues { it.naN } == [5]

        where:
        type            | attributes
        DataType.FLOAT  | [valid_range: [0.1, 0.3] as double[]]
        DataType.DOUBLE | [missing_value: -99.9f]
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
        [time: '2000-01-01']                      | '2 members: 4, 5. Choose one, such as member: 4, or'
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
        refusal { GridFile.terrain(file, FieldChoice.of(variable: 'T')) }.contains("not a terrain: its units are 'K'")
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
        refusal { read(*:LAT_LON, T: [over: 'empty lat lon', values: []]) }
                .contains("'T' in f.nc has no records: empty has length 0.")
        refusal { read(lat: [over: 's', values: [1]], lon: [over: 's', values: [1]], T: [over: 's', values: [1]]) }
                .contains('no variable on a grid')
    }

    private Path ensemble() {
        netcdf(*:LAT_LON, time: [over: 'time', values: [0, 6], units: 'hours since 2000-01-01'],
                number: [over: 'number', values: [4, 5]], p: [over: 'p', values: [85000, 50000], units: 'Pa'],
                T: [over: 'time number p lat lon', values: 0..<48, units: 'K'])
    }
}
