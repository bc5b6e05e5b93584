package org.analab.io.netcdf

import java.time.Instant
import org.analab.core.Quantity
import org.analab.grid.Axis
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.grid.Levels
import org.analab.io.FileSpecification
import org.analab.io.Saving
import org.analab.io.dataset.GridMapping
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import ucar.nc2.NetcdfFile

class SavedFieldSpec extends FileSpecification {
    static final AREA = Grid.latLon(Axis.regular(38.5, 0.3, 3), Axis.regular(185, 0.45, 4))
    static final PRESSURES = new Levels([850, 500].collect { Quantity.hectopascals(it) })
    static final NOON = Instant.parse('2018-11-20T12:00:00Z')

    def 'a field reads back exactly from #grid'() {
        given:
        def field = random(grid, name).withRole(Field.Role.ERROR).withTime(NOON)
        def back = reread(field)

        expect:
        back.grid == grid
        back.values == field.values
        [back.name, back.units, back.role, back.validTime().get()] == [name, 'degC', Field.Role.ERROR, NOON]
        axes(back.grid) == axes(grid)

        where:
        name    | grid
        'T'     | AREA
        '2t'    | AREA.withFlatDistance().withLevels(PRESSURES)
        'a/b é' | Grid.latLon(Axis.of(-80, -20.0001, 40), Axis.regular(0, 360 / 7, 7))
        'lat'   | AREA.withLevels(new Levels([Quantity.metres(10)]))
        'T'     | Grid.plane(Axis.regular(0, 1000, 3).periodic(3000), Axis.regular(5, 1000, 2).periodic(2000), false)
        'x'     | Grid.line(Axis.regular(0, 1, 40).periodic(40), true)
        'T'     | Grid.column(PRESSURES)
        'T'     | Grid.column(new Levels([1, 2].collect { Quantity.bare(it) }))
        'T'     | mapped(grid_mapping_name: 'lambert_conformal_conic', standard_parallel: [30d, 60d], longitude_of_central_meridian: 5d)
        'T'     | mapped(grid_mapping_name: GridMapping.ROTATED, grid_north_pole_latitude: 40d, grid_north_pole_longitude: 7d)
    }

    def 'another reader finds the same numbers, with fill where a point is masked'() {
        given:
        def field = random(AREA.withLevels(PRESSURES), 'T')
        Saving.save([field, random(AREA, 'P')], folder.resolve('f.nc'), false)
        def file = NetcdfFile.open(folder.resolve('f.nc').toString())

        expect:
        ['T', 'P'].collect { file.findVariable(it).dimensionsString } == ['level lat lon', 'lat lon']
        file.findVariable('T').read().copyTo1DJavaArray() as List == [9.969209968386869e36d, *field.values.tail()]
        file.findGlobalAttribute('analab_format_version').numericValue == 1

        cleanup:
        file.close()
    }

    def 'a series gets a time axis in #name'() {
        given:
        def steps = (0..2).collect { random(AREA, 'T', it).withTime(NOON.plusSeconds(3600 * it)) }

        expect:
        steps.every { reread(steps, name, [time: it.validTime().get()]).values == it.values }

        where:
        name << ['f.nc', 'f.csv']
    }

    def 'a field reads back from CSV, whatever the order of the rows'() {
        given:
        def field = random(Grid.latLon(Axis.of(1, 2), Axis.of(-1, 0, 1)), 'T')
        Saving.save(field, folder.resolve('f.csv'), false)
        def lines = folder.resolve('f.csv').toFile().readLines()
        def shuffled = file('g.csv', [lines.head(), *lines.tail().reverse()].join('\n'))

        expect:
        lines.take(2) == ['lat,lon,T', '1,-1,']
        GridFile.field(shuffled, FieldChoice.ANY).with { grid == field.grid && values == field.values }
        GridFile.field(file('h.csv', lines.init().join('\n')), FieldChoice.ANY).values.toList() ==
                field.values.toList().init() + Double.NaN
    }

    def 'a map names the fields'() {
        expect:
        reread([old: random(AREA, 'T'), new: random(AREA, 'T', 5)], 'f.nc', [variable: 'new']).values ==
                random(AREA, 'T', 5).values
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { Saving.save(thing, folder.resolve(name), false) }.contains(cause)
        !folder.toFile().list()

        where:
        thing                                                    | name    | cause
        random(AREA, 'T')                                        | 'f.png' | 'Pictures are written by plot'
        [[a: 1]]                                                 | 'f.nc'  | 'a matrix cannot be saved as NetCDF'
        [random(AREA, 'T')] * 2                                  | 'f.nc'  | 'name them in a map'
        [random(AREA, 'T'), random(Grid.column(PRESSURES), 'P')] | 'f.nc'  | 'on different grids'
        'text'                                                   | 'f.nc'  | 'Cannot save a string'
    }

    private reread(thing, String name = 'f.nc', Map choice = [:]) {
        Saving.save(thing, folder.resolve(name), false)
        GridFile.field(folder.resolve(name), FieldChoice.of(choice))
    }

    private static axes(Grid grid) {
        [grid.xAxis(), grid.yAxis()].collect { [it.values() as List, it.period()] } <<
         grid.projection().orElse(null)?.attributes()
    }

    private static Grid mapped(Map attributes) {
        new GridMapping(attributes, 'spec').mesh([0, 2.5, 5] as double[], [10, 12.5] as double[]).grid()
    }

    private static Field random(Grid grid, String name, long seed = 1) {
        double[] values = new Random(seed).doubles(grid.size()).toArray()
        values[0] = Double.NaN
        Field.of(grid, values, name, 'degC')
    }
}
