package org.analab.dsl.language

import groovy.transform.CompileStatic
import java.util.function.DoubleUnaryOperator
import java.util.function.Function
import org.analab.core.AnalabException
import org.analab.core.Quantity
import org.analab.core.Spelling
import org.analab.core.Text
import org.analab.dsl.word.Option
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.grid.Levels
import org.analab.grid.PointFunction
import org.analab.grid.surface.LandFraction
import org.analab.grid.surface.Mask
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile

/** The words that describe the ground: covariates, the land and the sea, and masks. */
@CompileStatic
class SurfaceWords extends Vocabulary {
    private static final List<Option> OF_FILES = FileWords.options(FieldChoice.HELP)
    private static final String NAME = 'name'
    private static final String WHERE = 'where'

    private static final Word COVARIATE = Word.of('covariate', Topic.GRIDS,
            'Declares a quantity that is known everywhere, for drift, trend and across:.')
        .details('''A station takes its own value if its table has a column of this name, and otherwise the field's
            value at its place. A finer field is averaged to the grid. Grid points with no value are masked.''')
        .forms('covariate NAME, FILE, variable: NAME', 'covariate NAME, FIELD', 'covariate(NAME) { p -> VALUE }',
            'covariate NAME, none')
        .options(OF_FILES)
        .example("covariate('inland') { p -> Math.max(0, -72 - p.lon) }\nbackground drift('inland', 'lat')")

    private static final Word LAND = Word.of('land', Topic.GRIDS,
            'The share of each grid cell that is land, from the built-in coasts.')
        .details("It is a field, a mask, and a ready covariate with the name 'land'. Large lakes are not land.")
        .example("background drift('land', 'lat')\nland.mean")

    private static final Word SEA = Word.of('sea', Topic.GRIDS, 'The share of each grid cell that is not land.')
        .example('mask sea')

    private static final Word BEYOND = Word.of('beyond', Topic.GRIDS,
            'For mask: the points that are further than this from every accepted observation.')
        .forms('beyond(LENGTH)')
        .example('mask beyond(100.km)')

    private static final Word MASK = Word.of('mask', Topic.GRIDS, 'Leaves part of the grid out of the results.')
        .details('''It names what is left out. A field or a file leaves out the points where it is 0.5 or more, or has
            no value. A closure leaves out those where it is true. All observations are still used, so the other
            points do not change.''')
        .forms('mask sea', 'mask sea, beyond(LENGTH)', 'mask FIELD', 'mask FILE, variable: NAME, where: { it == 0 }',
            'mask { p -> ... }', 'mask none')
        .option(WHERE, Type.CLOSURE, 'The values of a field or a file that are left out, such as { it == 0 }.')
        .option(NAME, Type.TEXT, "Lets it stand beside another mask. With a variable's name, it masks only that.")
        .options(OF_FILES)
        .example('mask sea, beyond(100.km)\nanalyze oi')

    /** The fields that land and sea gave. As masks they follow the grid when it changes. */
    private final Map<Field, Mask> coasts = new WeakHashMap<Field, Mask>().asSynchronized()

    void covariate(Map given, CharSequence name, CharSequence file) {
        declare(name, GridFile.field(session.input(file.toString()), FieldChoice.of(COVARIATE.check(given).given())))
    }

    void covariate(Map given, CharSequence name, Field field) {
        COVARIATE.check(given).allowOnly('a field')
        declare(name, field)
    }

    void covariate(Map given, CharSequence name, Closure function) {
        COVARIATE.check(given).allowOnly('a closure')
        Grid surface = words(TerrainWords).grid('covariate').withLevels(Levels.NONE)
        declare(name, onGrid('covariate', surface) { Map point -> function.call(point) })
    }

    void covariate(Map given, CharSequence name, Nothing none) {
        COVARIATE.check(given).allowOnly(none.toString())
        Set<String> names = session.experiment.covariates().keySet()
        if (!(name.toString() in names)) {
            throw new AnalabException("There is no covariate ${Text.quote(name.toString())}.",
                    names ? Spelling.advice(name.toString(), names) : 'None is declared.')
        }
        declare(name, null)
    }

    /** A field; or until a grid is declared, only a mask. */
    Object land(Map given = [:]) {
        LAND.check(given)
        coast(true)
    }

    Object sea(Map given = [:]) {
        SEA.check(given)
        coast(false)
    }

    Mask beyond(Map given, Object distance) {
        BEYOND.check(given)
        Quantity length = (Quantity) Type.LENGTH.check('The distance of beyond', distance)
        words(CovarianceWords).requireUnit('beyond', length)
        new Mask.Beyond(length)
    }

    void mask(Map given, Object... parts) {
        Options options = MASK.check(given)
        String name = options.find(NAME, String).orElse('')
        if (parts?.toList() == [Nothing.NONE]) {
            options.allowOnly('none', NAME)
            session.declare(name ? session.experiment.withMask(name, []) : session.experiment.withoutMasks())
            return
        }
        if (!parts) {
            throw new AnalabException('mask needs something to leave out.', 'Write it like mask sea.')
        }
        if (!parts.any { it instanceof CharSequence }) {
            options.allowOnly('a mask that is no file', NAME, WHERE)
        }
        if (!parts.any { it instanceof CharSequence || it instanceof Field }) {
            options.refuse('a mask that is no field or file', WHERE)
        }
        session.declare(session.experiment.withMask(name, parts.collect { part(it, options) }))
    }

    private Mask part(Object part, Options options) {
        if (part instanceof CharSequence) {
            FieldChoice choice = FieldChoice.of(options.given().findAll { it.key !in [NAME, WHERE] })
            return flagged(GridFile.field(session.input(part.toString()), choice), Text.quote(part.toString()), options)
        }
        if (part instanceof Field) {
            Field field = (Field) part
            return !options.has(WHERE) && coasts[field] ? coasts[field] : flagged(field, 'a field', options)
        }
        if (part instanceof Closure) {
            Closure test = (Closure) part
            Field flags = onGrid('mask', words(TerrainWords).grid('mask')) { Map point -> test.call(point) ? 1 : 0 }
            return new Mask.Flagged(flags, 'a function of position')
        }
        (Mask) Type.of(Mask, 'sea, land, beyond(100.km), a field, a file or a closure').check('A mask', part)
    }

    private static Mask flagged(Field field, String source, Options options) {
        if (!options.has(WHERE)) {
            return new Mask.Flagged(field, source)
        }
        Closure test = options.closure(WHERE)
        DoubleUnaryOperator flag = (double value) -> test.call(value) ? 1d : 0d
        new Mask.Flagged(field.map(flag), source)
    }

    private Object coast(boolean land) {
        Mask mask = new Mask.Coast(land)
        Grid grid = session.experiment.grid().orElse(null)
        if (grid == null) {
            return mask
        }
        Field fraction = LandFraction.on(grid)
        Field field = land ? fraction : fraction.map { double share -> 1 - share }.named('sea')
        coasts[field] = mask
        field
    }

    private Field onGrid(String word, Grid grid, Closure function) {
        Field heights = session.experiment.terrain().orElse(null)?.averagedOn(grid.withLevels(Levels.NONE))
        Function<Map<String, Object>, Object> ofPoint = (Map<String, Object> point) -> (Object) function.call(point)
        Field.of(grid, new PointFunction("The closure of $word", ofPoint).on(grid, heights?.values), word, '')
    }

    private void declare(CharSequence name, Field field) {
        session.declare(session.experiment.withCovariate(name.toString(), field?.named(name.toString())))
    }
}
