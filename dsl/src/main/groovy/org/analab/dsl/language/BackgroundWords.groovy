package org.analab.dsl.language

import groovy.transform.CompileStatic
import java.nio.file.Path
import java.time.Instant
import java.util.function.BiFunction
import java.util.function.Function
import org.analab.analysis.Analysis
import org.analab.analysis.Background
import org.analab.core.AnalabException
import org.analab.core.FileSet
import org.analab.core.Monitor
import org.analab.core.Text
import org.analab.core.Units
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Ensemble
import org.analab.grid.Field
import org.analab.io.file.FilePattern
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import org.analab.io.table.TableOptions
import org.analab.reanalysis.BackgroundFiles

/** The words for the first guess. */
@CompileStatic
class BackgroundWords extends Vocabulary {
    private static final Word BACKGROUND = Word.of('background', Topic.BACKGROUNDS,
            'Declares the background: the first guess, which the observations correct.')
            .details('''The analysis takes its units from the background, or else from the observations. A closure gets
                    each grid point p. That has lat and lon, or x and y. It may also have level, depth and elevation. A
                    list has a value for each level, or for each point. A list of fields, or member: 'all', is an
                    ensemble. With a pattern like 'era5/*.nc', or with time: 'all', each time of the observations takes
                    its own field.''')
            .forms('background NUMBER', 'background mean', 'background FILE, variable: NAME',
                    'background { p -> ... }', 'background RESULT', 'background FIELD', 'background([NUMBER, ...])',
                    'background([FIELD, ...])',
                    'background none, name: NAME')
            .option('name', Type.TEXT, 'The name of the variable, if the state has several.')
            .option('units', Type.TEXT, 'Its units. A file or field that has units of its own is converted to these.')
            .options(FileWords.options(FieldChoice.HELP).findAll { it.name() != 'units' })
            .example('background { p -> 25 - 0.5 * p.lat }')

    private static final Word MEAN = Word.of('mean', Topic.BACKGROUNDS, 'The mean of the accepted observations.')
            .example('background mean')

    private static final Word SMOOTH = Word.of('smooth', Topic.BACKGROUNDS,
            "Huang's first guess: a smooth analysis of the observations, made from their mean.")
            .required('length', Type.LENGTH, 'The length of the Gaussian.')
            .option('sigma', Type.POSITIVE, "The Gaussian's sigma; that of the background error by default.")
            .example('background smooth(length: 1000.km)')

    private static final Word DRIFT = Word.of('drift', Topic.BACKGROUNDS,
            'A linear fit to the observations by generalized least squares: universal kriging.')
        .details('''It takes any of 'elevation', 'lat', 'lon', 'x', 'y', 'level' and 'land', a covariate, or a
            numeric column. With none it fits a constant, which is ordinary kriging. Errors include those of the
            coefficients, which a.coefficients lists. An analysis on the grid needs each predictor there: a terrain,
            or a covariate. predict and crossValidate need only the stations' columns.''')
        .equation("beta = inv(X' inv(S) X) X' inv(S) y;  S = H B H' + R")
        .forms('drift(NAME, ...)', 'drift()')
        .example("background drift('lat', 'lon')\nanalyze(oi).coefficients")

    private static final Word TREND = Word.of('trend', Topic.BACKGROUNDS,
            'A least-squares fit to the accepted observations.')
            .details('''It takes the same predictors as drift. Its fit ignores that near stations repeat each other,
            and errors leave out those of its coefficients, so drift is usually better.''')
            .forms('trend(NAME, ...)')
            .example("background trend('lat', 'lon')")

    void background(Map given, Number value) {
        background(given, Background.constant((double) Type.NUMBER.check('The background', value)))
    }

    void background(Map given, List values) {
        if (values instanceof Ensemble || (values && values.every { it instanceof Field })) {
            Ensemble members = values instanceof Ensemble ? values : Ensemble.of((List<Field>) values, 'the list')
            String name = BACKGROUND.check(given).find('name', String).orElse('')
            background(given, Background.of(name && members.variables.size() > 1 ? members.getAt(name) : members, ''))
            return
        }
        List<Double> numbers = (List<Double>) Type.listOf(Type.NUMBER).check('The background', values)
        background(given, Background.values(numbers as double[]))
    }

    void background(Map given, double[] values) {
        background(given, Background.values(values))
    }

    void background(Map given, Closure function) {
        Function<Map<String, Object>, Object> ofPoint = (Map<String, Object> point) -> (Object) function.call(point)
        background(given, Background.function(ofPoint))
    }

    void background(Map given, Analysis earlier) {
        String name = BACKGROUND.check(given).find('name', String).orElse('')
        background(given, Background.of(name && earlier.variables.size() > 1 ? earlier[name] : earlier))
    }

    void background(Map given, Field field) {
        background(given, Background.of(field))
    }

    void background(Map given, CharSequence file) {
        Options options = BACKGROUND.check(given)
        String name = file.toString()
        Map<String, Object> choice = options.given().findAll { it.key != 'units' }
        boolean eachTime = choice.remove('time', 'all')
        FileSet many = session.inputPattern(name).orElse(null)
        if (many == null && !eachTime) {
            declare(options, ofOneTime(options, session.input(name), name, choice))
            return
        }
        FileSet files = many ?: FilePattern.of(session.input(name), name)
        Map<String, Object> ofAnyTime = choice.findAll { it.key != 'time' && (it.key != 'timeZone' || choice.run) }
        BiFunction<Path, Instant, Background> reader = (Path path, Instant time) ->
                read(options, path, files.files()[path], time == null ? ofAnyTime : ofAnyTime + [time: (Object) time])
        BackgroundFiles timed = new BackgroundFiles(files, new BackgroundFiles.Reading(
                FieldChoice.of(choice), options.given().findAll { it.key != 'name' }, reader))
        Instant chosen = options.has('time') && !eachTime ? TableOptions.of(choice).time(choice.time) : null
        declare(options, Background.from(chosen == null ? timed : timed.at(chosen), chosen))
    }

    private static Background ofOneTime(Options options, Path file, String name, Map<String, Object> choice) {
        try {
            return read(options, file, name, choice)
        } catch (AnalabException e) {
            throw e.message.contains('Choose one, such as time:')
                    ? new AnalabException(e.message, "With time: 'all', each time of reanalyze takes its own.", e) : e
        }
    }

    private static Background read(Options options, Path file, String name, Map<String, Object> choice) {
        if (FieldChoice.of(choice).ofAllMembers) {
            Ensemble members = GridFile.ensemble(file, FieldChoice.of(choice))
            String units = (options.has('units') ? convertibleTo(options.text('units'), members[0]) : members[0]).units
            return Background.of(members.changed { Field each -> each.withUnits(units) }, name)
        }
        GridFile.Reading reading = GridFile.reading(file, FieldChoice.of(choice))
        Field field = options.has('units') ? convertibleTo(options.text('units'), reading.field()) : reading.field()
        Background.of(field, name + (reading.notes() ? " (${reading.notes().join(', ')})" : ''))
    }

    void background(Map given, Nothing none) {
        Options options = BACKGROUND.check(given)
        options.allowOnly(none.toString(), 'name')
        declare(options, null)
    }

    void background(Map given, Background background) {
        Options options = BACKGROUND.check(given)
        options.allowOnly('a background that is no file', 'name', 'units')
        declare(options, background)
    }

    Background mean(Map given = [:]) {
        MEAN.check(given)
        Background.mean()
    }

    Background smooth(Map given = [:]) {
        Options options = SMOOTH.check(given)
        words(CovarianceWords).requireUnit('length', options.quantity('length'))
        Background.smooth(options.quantity('length'), options.find('sigma', Double).orElse(null))
    }

    Background drift(Map given = [:]) {
        drift(given, new CharSequence[0])
    }

    Background drift(Map given, CharSequence... predictors) {
        DRIFT.check(given)
        Background.drift(predictors*.toString())
    }

    Background trend(Map given, CharSequence... predictors) {
        TREND.check(given)
        if (predictors.length == 0) {
            throw new AnalabException('trend needs something to fit.', "Write it like trend('elevation', 'lat').")
        }
        Background.trend(predictors*.toString())
    }

    /** Files often have a wrong or private unit, which units: may replace. A temperature or a length is trusted. */
    private static Field convertibleTo(String units, Field field) {
        if (field.units && (Units.isKnown(field.units) || Units.convertible(field.units, units))) {
            return field
        }
        if (Units.isUnit(field.units) && field.units != '1') {
            Monitor.current().warn("${Text.quote(field.name)} is in ${Text.quote(field.units)}, which does not " +
                    "convert to ${Text.quote(units)}. Its numbers are taken as they stand.")
        }
        field.withUnits(units)
    }

    private void declare(Options options, Background background) {
        session.declare(session.experiment.withBackground(
                options.find('name', String).orElse(''), background, options.find('units', String).orElse('')))
    }
}
