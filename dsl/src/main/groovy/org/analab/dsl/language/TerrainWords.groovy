package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.analab.core.AnalabException
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.grid.Levels
import org.analab.grid.PointFunction
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile

/** The words that put heights, or any other values, on the grid. */
@CompileStatic
class TerrainWords extends Vocabulary {
    private static final Word TERRAIN = Word.of('terrain', Topic.GRIDS, 'Declares the height of the ground.')
            .details('''lapseRate, verticalLength and a drift on elevation use it. A geopotential is turned into
                    metres. A finer grid is averaged, and a coarser one is interpolated.''')
            .forms('terrain FILE, variable: NAME', 'terrain FIELD', 'terrain { p -> METRES }', 'terrain none')
            .options(FileWords.options(FieldChoice.HELP))
            .example('terrain { p -> 100 * Math.max(0, -73 - p.lon) }')

    private static final Word FIELD = Word.of('field', Topic.GRIDS,
            'Makes a field on the grid, such as a sigma or a truth.')
            .forms('field { p -> VALUE }', 'field([VALUE, ...])')
            .option('name', Type.TEXT, 'field', 'Its name in plots and files.')
            .option('units', Type.TEXT, 'Its units.')
            .example('backgroundError gaussian(length: 200.km, sigma: field { p -> p.lon > -74 ? 1 : 2 })')

    void terrain(Map given, CharSequence file) {
        declare(GridFile.terrain(session.input(file.toString()), FieldChoice.of(TERRAIN.check(given).given())))
    }

    void terrain(Map given, Field heights) {
        TERRAIN.check(given).allowOnly('a field')
        declare(heights)
    }

    void terrain(Map given, Closure function) {
        TERRAIN.check(given).allowOnly('a closure')
        Grid surface = grid('terrain').withLevels(Levels.NONE)
        declare(Field.of(surface, ofPoint('terrain', function).on(surface, null), 'terrain', 'm'))
    }

    void terrain(Map given, Nothing none) {
        TERRAIN.check(given).allowOnly(none.toString())
        declare(null)
    }

    Field field(Map given, Closure function) {
        Grid grid = grid('field')
        Field heights = session.experiment.terrain().orElse(null)
        field(given, ofPoint('field', function).on(grid, heights?.averagedOn(grid.withLevels(Levels.NONE))?.values))
    }

    Field field(Map given, List values) {
        field(given, Type.listOf(Type.NUMBER).check('The values of field', values) as double[])
    }

    Field field(Map given, double[] values) {
        Options options = FIELD.check(given)
        Field.of(grid('field'), values, options.text('name'), options.find('units', String).orElse(''))
    }

    private void declare(Field heights) {
        session.declare(session.experiment.withTerrain(heights))
    }

    @PackageScope
    Grid grid(String word) {
        session.experiment.grid().orElseThrow {
            new AnalabException("$word needs the grid's points, and no grid is declared.", 'Declare the grid first.')
        }
    }

    private static PointFunction ofPoint(String word, Closure function) {
        new PointFunction("The closure of $word", (Map<String, Object> point) -> (Object) function.call(point))
    }
}
