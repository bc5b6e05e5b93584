package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.core.AnalabException
import org.analab.core.Quantity
import org.analab.core.Text
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Grid
import org.analab.grid.Grids
import org.analab.grid.Lengths
import org.analab.grid.Levels
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile

/** The word that declares the grid. */
@CompileStatic
class GridWords extends Vocabulary {
    private static final double METRES_PER_DEGREE = 111_195
    private static final Type DEGREES = Type.pairOf(Type.NUMBER).called('a pair of degrees')
    private static final Type ENDS = Type.pairOf(Type.COORDINATE).called('a pair, such as [0.km, 999.km]')

    private static final Word GRID = Word.of('grid', Topic.GRIDS, 'Declares the points of the analysis.')
            .details('''A grid that spans all longitudes wraps. On a grid declared in bare numbers, lengths are bare
                    numbers too. With no grid declared, that of the background is used.''')
            .forms('grid center: [LAT, LON], nlat: N, nlon: N, dlat: DEGREES, dlon: DEGREES',
                    'grid lat: [SOUTH, NORTH], lon: [WEST, EAST], dlat: DEGREES, dlon: DEGREES',
                    'grid x: [FIRST, LAST], y: [FIRST, LAST], step: LENGTH',
                    'grid levels: [LEVEL, ...]',
                    'grid lat: [SOUTH, NORTH], lon: [WEST, EAST], dlat: DEGREES, dlon: DEGREES, depths: [DEPTH, ...]',
                    'grid FILE',
                    'grid none')
            .option('center', DEGREES, 'The latitude and longitude of the middle.')
            .option('lat', DEGREES, 'The southern and northern edges.')
            .option('lon', DEGREES, 'The western and eastern edges; [170, -170] crosses the date line.')
            .option('nlat', Type.COUNT, 'The number of latitudes.')
            .option('nlon', Type.COUNT, 'The number of longitudes.')
            .option('dlat', Type.POSITIVE, 'Degrees between latitudes.')
            .option('dlon', Type.POSITIVE, 'Degrees between longitudes.')
            .option('distance', Type.choice('chord', 'flat'), 'chord',
                    'How to measure: straight through the earth, or as if the map were flat.')
            .option('x', ENDS, 'The ends of a line, or of a plane.')
            .option('y', ENDS, 'The ends of a plane along y.')
            .option('step', Type.LENGTH, 'The spacing in x and y.')
            .option('periodic', Type.BOOLEAN, false, 'Whether the first x and y come again one step after the last.')
            .option('levels', Type.listOf(Type.LEVEL), 'Heights or pressures; alone, they make one column.')
            .option('depths', Type.listOf(Type.LEVEL), 'Levels below the surface, such as [0.m, 50.m, 500.m].')
            .option('variable', Type.TEXT, 'The variable whose grid to take, if those of the file differ.')
            .option('level', FileWords.LEVELS, "Which of the file's levels to keep: one, or a list.")
            .option('time', Type.TIME, 'The time at which to take a grid that moves.')
            .example('grid lat: [38, 45], lon: [-80, -70], dlat: 0.25, dlon: 0.25')

    Grid grid(Map given = [:]) {
        refuseOtherSpacing(given)
        Options options = GRID.check(given)
        if (hasLevels(options) && ['levels', 'depths'].containsAll(options.given().keySet())) {
            return grid(Grid.column(levels(options)))
        }
        grid(finished(surface(options), options))
    }

    Grid grid(Map given, CharSequence file) {
        Options options = GRID.check(given)
        options.allowOnly('a file', 'variable', 'level', 'time', 'distance', 'levels', 'depths')
        if (options.has('level')) {
            options.refuse('level:', 'levels', 'depths')
        }
        FieldChoice choice = FieldChoice.of(options.given().subMap(['variable', 'level', 'time']))
        grid(finished(GridFile.grid(session.input(file.toString()), choice), options))
    }

    Grid grid(Grid grid) {
        session.declare(session.experiment.withGrid(grid))
        grid
    }

    void grid(Map given, Nothing none) {
        GRID.check(given).allowOnly(none.toString())
        session.declare(session.experiment.withGrid(null))
    }

    /** Each kind of grid has its own name for the distance between points. */
    private static void refuseOtherSpacing(Map given) {
        boolean plane = given.containsKey('x') || given.containsKey('y')
        List<String> others = ['dx', 'dy', 'resolution', 'spacing'] + (plane ? ['dlat', 'dlon'] : ['step'])
        String name = others.find { given.containsKey(it) }
        if (name && plane) {
            throw new AnalabException("A grid in x and y has no $name:.",
                    'Give its spacing as step:, like step: 10.km.')
        }
        Object latitudes = given.lat ?: given.center
        if (name && latitudes) {
            String degrees = inDegrees(given[name], middle(latitudes, given.lat != null))
            throw new AnalabException("A grid in latitude and longitude has no $name:.",
                    "Give its spacing in degrees, like ${degrees}.")
        }
    }

    private static double middle(Object pair, boolean ends) {
        List<Double> degrees = (List<Double>) DEGREES.check(ends ? 'lat: of grid' : 'center: of grid', pair)
        ends ? 0.5d * (degrees[0] + degrees[1]) : degrees[0]
    }

    private static String inDegrees(Object step, double latitude) {
        if (step instanceof Quantity && step.kind() == Quantity.Kind.LENGTH) {
            double dlat = step.value() / METRES_PER_DEGREE
            return "dlat: ${Text.number(dlat, 2)}, dlon: ${Text.number(dlat / Math.cos(Math.toRadians(latitude)), 2)}"
        }
        String degrees = step instanceof Number ? Text.number(step.doubleValue()) : '0.5'
        "dlat: $degrees, dlon: $degrees"
    }

    private static Grid finished(Grid surface, Options options) {
        Grid grid = options.text('distance') == 'flat' ? surface.withFlatDistance() : surface
        hasLevels(options) ? grid.withLevels(levels(options)) : grid
    }

    private static Grid surface(Options options) {
        if (options.has('x') || options.has('y')) {
            options.allowOnly('x: and y:', 'x', 'y', 'step', 'periodic', 'levels', 'depths')
            List<Quantity> y = options.has('y') ? options.list('y', Quantity) : [] as List<Quantity>
            return Grids.cartesian(options.list('x', Quantity), y, options.quantity('step'), options.flag('periodic'))
        }
        if (options.has('center')) {
            options.allowOnly('center:', 'center', 'nlat', 'nlon', 'dlat', 'dlon', 'distance', 'levels', 'depths')
            double[] centre = options.numbers('center')
            return Grids.latLon(
                    Grids.Span.about(centre[0], options.number('dlat'), options.integer('nlat')),
                    Grids.Span.about(centre[1], options.number('dlon'), options.integer('nlon')))
        }
        if (options.has('lat') || options.has('lon')) {
            options.allowOnly('lat: and lon:', 'lat', 'lon', 'nlat', 'nlon', 'dlat', 'dlon', 'distance',
                    'levels', 'depths')
            return Grids.latLon(span(options, 'lat'), span(options, 'lon'))
        }
        throw new AnalabException('grid needs an area.', 'Give center:, lat: and lon:, x:, or a file; see help grid.')
    }

    private static Grids.Span span(Options options, String axis) {
        double[] ends = options.numbers(axis)
        double last = axis == 'lon' && ends[1] < ends[0] ? ends[1] + 360 : ends[1]
        if (options.has('n' + axis)) {
            options.refuse("both $axis: and n$axis:", 'd' + axis)
            return Grids.Span.counted(axis, ends[0], last, options.integer('n' + axis))
        }
        Grids.Span.stepped(axis, ends[0], last, options.number('d' + axis))
    }

    private static boolean hasLevels(Options options) {
        options.has('levels') || options.has('depths')
    }

    private static Levels levels(Options options) {
        if (options.has('depths')) {
            options.refuse('depths:', 'levels')
            List<Quantity> depths = options.list('depths', Quantity)
            if (depths.any { it.value() < 0 }) {
                throw new AnalabException('depths: are counted downward, and one of them is negative.',
                        'Write them like [0.m, 50.m], or give heights with levels:.')
            }
            return Levels.depths(depths.collect { inMetres(it) })
        }
        new Levels(options.list('levels', Quantity))
    }

    private static Quantity inMetres(Quantity depth) {
        Quantity.metres(depth.value() == 0 ? 0d : Lengths.of(Quantity.Kind.LENGTH, depth, 'depths'))
    }
}
