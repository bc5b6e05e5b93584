package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.nio.file.Path
import java.util.function.Function
import org.analab.analysis.Experiment
import org.analab.core.AnalabException
import org.analab.core.Column
import org.analab.core.FileSet
import org.analab.core.Table
import org.analab.core.Text
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Values
import org.analab.dsl.word.Word
import org.analab.io.Inspection
import org.analab.io.file.FileKind
import org.analab.io.table.Stations
import org.analab.io.table.TableOptions
import org.analab.observation.ErrorTerm
import org.analab.observation.Huber
import org.analab.observation.LocalState
import org.analab.observation.ObservationFiles
import org.analab.observation.ObservationRows
import org.analab.observation.ObservationSet
import org.analab.observation.PointOperator
import org.analab.observation.TimeWindow

/** The word that declares a set of observations. */
@CompileStatic
class ObservationWords extends Vocabulary {
    @PackageScope
    static final Type ERROR_TERMS = Type.listOf(Type.of(ErrorTerm, 'a term').or(Type.of(List, 'terms')))
            .called('a list of correlated(...) and bias(...)').offering('[correlated(', '[bias(')

    /** Lorenz's variable has the name of the position along his ring, so a column called value comes before it. */
    private static final String RING = 'x'

    private static final Word OBSERVATIONS = Word.of('observations', Topic.OBSERVATIONS,
            'Declares a set of observations, from a file, a block, a table or a list of maps.')
            .details('''The file may be text, xlsx, BUFR, GeoJSON or NetCDF. A pattern like 'stations/*.csv' names
                    many files.
                    Identical rows count once. Of differing reports from one station at one time, the last with a
                    value is used. In operator:, s.T is a variable at the observation, s.column('T') its profile,
                    s.levels the levels and s.row the file's row.''')
            .forms('observations FILE, variable: NAME, sigma: NUMBER',
                    'observations(variable: NAME, sigma: NUMBER) { at lat: LAT, lon: LON, value: VALUE }',
                    'observations ROWS, variable: NAME, sigma: NUMBER',
                    'observations none, name: NAME')
            .option('variable', Type.TEXT, 'value', 'The column of the values.')
            .option('sigma', Type.NON_NEGATIVE.or(Type.TEXT.called('a column')),
                    'The standard deviation of their errors, in their own units.')
            .option('name', Type.TEXT, 'The name of this set. A set replaces an earlier one of the same name.')
            .option('of', Type.TEXT, 'Which variable of the state it observes, if the column has another name.')
            .option('time', Type.TIME.called("a time, [FROM, TO] or 'all'"), 'Which times to take from the file.')
            .option('within', Type.DURATION, "With one time:, takes each station's nearest report that is this close.")
            .option('stations', Type.TEXT.called('a file').or(Type.of(Collection, 'rows')),
                    'The positions of the stations, joined to the values by station.')
            .option('scale', Type.number('a number other than 0') { double factor -> factor != 0 },
                    'A factor on the values, such as 0.1 for tenths. sigma: and units: are those of the result.')
            .option('where', Type.CLOSURE, 'Keeps the rows for which it is true, such as { it.elevation < 1500 }.')
            .option('lapseRate', Type.NUMBER, 'The change per km from the terrain to each station, such as -6.5.')
            .option('errors', ERROR_TERMS, 'Errors that observations share.')
            .option('robust', Type.of(Huber, 'huber(LIMIT)').offering('huber('),
            'Lowers the weight of large residuals.')
        .option('operator', Type.CLOSURE, 'What is measured, such as { s -> 5.67e-8 * s.T**4 }.')
            .option('jacobian', Type.CLOSURE,
                    "The operator's derivative: a number, a list by level, or a map by variable.")
            .options(FileWords.options(TableOptions.HELP))
            .example("observations 'surface-1995-03-18T03.csv', variable: 'P', units: 'hPa', sigma: 0.5")

    void observations(Map given, CharSequence file) {
        Options options = OBSERVATIONS.check(given)
        FileSet many = session.inputPattern(file.toString()).orElse(null)
        if (many == null) {
            declare(read(session.input(file.toString()), options, reading(options)), options, options.get('sigma'))
        } else {
            declare(many, options)
        }
    }

    private static Table read(Path path, Options options, TableOptions reading) {
        List<String> columns = options.has('variable') ? ['value'] : Inspection.variables(path)
        if (columns && !columns*.toLowerCase(Locale.ROOT).contains('value')) {
            throw new AnalabException('observations needs variable:.',
                    "Name one of the columns: ${Text.list(columns)}. inspect describes them.")
        }
        if (!options.has('time') && FileKind.of(path) in [FileKind.BUFR, FileKind.NETCDF]) {
            options.refuse('BUFR or NetCDF, whose times are UTC, unless it is the zone of time:', 'timeZone')
        }
        String variable = options.text('variable')
        String column = variable == RING && 'value' in Inspection.variables(path) ? 'value' : variable
        Stations.read(path, column, reading)
    }

    /** With time: the rows are read now. Otherwise they are read when a word needs them. */
    private void declare(FileSet names, Options options) {
        TableOptions reading = reading(options).withStationsRead()
        Function<Path, Table> reader = (Path path) -> {
            Table table = read(path, options, reading)
            Object date = table.has('time') ? null : names.dateOf(path).orElse(null)
            date == null ? table
                    : table.with('time', Column.of(Collections.nCopies(table.size(), reading.time(date.toString()))))
        }
        Function<Table, ObservationRows> filter = (Table table) -> options.has('time')
                ? ObservationRows.of(table) : filtered(ObservationSet.of(table, '', 1), options).rows()
        List<Object> way = [names.toString(), reading, options.text('variable'), options.given().where]
        ObservationFiles files = new ObservationFiles(names, way, reader, filter)
        if (options.has('time')) {
            declare(files.rows(window(options)).table(), options, options.get('sigma'))
        } else {
            ObservationSet set = described(files.sample(), options, options.get('sigma')).withFiles(files)
            session.declare(session.experiment.withObservations(set))
        }
    }

    void observations(Map given, @DelegatesTo(InlineObservations) Closure block) {
        Options options = OBSERVATIONS.check(given)
        InlineObservations inline = new InlineObservations(options.text('variable'))
        Closure own = (Closure) block.clone()
        own.delegate = inline
        own.resolveStrategy = Closure.DELEGATE_FIRST
        own.call()
        Object sigma = options.find('sigma', Object).orElse('sigma')
        Table rows = inline.table(sigma)
        declare(stations(rows, options), options, rows.has('sigma') && sigma instanceof Number ? 'sigma'
                : rows.has('sigma') ? sigma : options.get('sigma'))
    }

    void observations(Map given, Collection rows) {
        Options options = OBSERVATIONS.check(given)
        Table table = tableOf('observations', rows)
        declare(stations(table, options), options,
                table.has('sigma') && !options.has('sigma') ? 'sigma' : options.get('sigma'))
    }

    void observations(Map given, Nothing none) {
        Options options = OBSERVATIONS.check(given)
        options.allowOnly(none.toString(), 'name')
        String name = options.find('name', String).orElse('')
        List<String> names = session.experiment.observationSets()*.name()
        if (!(name in names)) {
            throw new AnalabException(
                    "There is no ${name ? 'set named ' + Text.quote(name) : 'unnamed set'}.",
                    'status shows the sets.')
        }
        session.declare(session.experiment.withoutObservations(name))
    }

    @PackageScope
    static Table tableOf(String word, Collection rows) {
        Table whole = rows instanceof Table ? (Table) rows : Table.picked(rows).orElse(null)
        if (whole != null) {
            return whole
        }
        if (rows.empty || !rows.every { it instanceof Map }) {
            throw new AnalabException("$word needs a list of one or more maps.",
                    'Write it like [[lat: 56.5, lon: 14.0, T: 22.0]].')
        }
        Table.of((List<Map<String, Object>>) Values.plain(rows.toList())).from('the list')
    }

    private Table stations(Table rows, Options options) {
        options.refuse('rows in the script', 'header', 'separator', 'encoding', 'sheet')
        String variable = options.text('variable')
        boolean named = Stations.serves(rows, variable) && variable != RING
        Stations.of(rows, named || !rows.has('value') ? variable : 'value', reading(options))
    }

    private TableOptions reading(Options options) {
        Map<String, Object> given = options.given()
        given.computeIfPresent('stations') { String name, Object list ->
            list instanceof Collection ? tableOf('stations:', (Collection) list) : session.input(list.toString())
        }
        TableOptions.of(given)
    }

    private void declare(Table table, Options options, Object sigma) {
        ObservationSet set = described(table, options, sigma)
        set = filtered(options.has('time') ? during(set, options) : set, options)
        if (options.has('within') && set.table().has('time')) {
            set = set.nearestTo(TableOptions.of(options.given()).time(options.get('time')))
        }
        session.declare(session.experiment.withObservations(set))
    }

    private static ObservationSet filtered(ObservationSet set, Options options) {
        Closure test = options.find('where', Closure).orElse(null)
        test == null ? set : set.where((Map<String, Object> row) -> test.call(row) as boolean)
    }

    /** With all that is declared of it but the choice of rows. */
    private static ObservationSet described(Table table, Options options, Object sigma) {
        ObservationSet set = sigma instanceof Number
                ? ObservationSet.of(table, options.text('variable'), ((Number) sigma).doubleValue())
                : ObservationSet.of(table, options.text('variable'), 1).withSigmaColumn((String) sigma)
        set = set.named(options.find('name', String).orElse(''))
        if (!options.has('time') || options.get('time') == 'all' || options.get('time') instanceof List) {
            options.refuse('anything but a single time:', 'within')
        }
        set = options.has('of') ? set.observing(options.text('of')) : set
        set = options.has('lapseRate') ? set.withLapseRate(options.number('lapseRate')) : set
        set = options.has('robust') ? set.withRobust(options.get('robust', Huber)) : set
        set = options.has('errors') ? set.withErrors(errorTerms(options)) : set
        withOperator(set, options)
    }

    @PackageScope
    static List<ErrorTerm> errorTerms(Options options) {
        Type term = Type.of(ErrorTerm, 'correlated(...) or bias(...)')
        options.list('errors', Object).flatten().collect { (ErrorTerm) term.check('Each of errors:', it) }
    }

    private static ObservationSet withOperator(ObservationSet set, Options options) {
        if (!options.has('operator')) {
            options.refuse('a set that has no operator:', 'jacobian')
            return set
        }
        options.refuse('operator:, which names the variables that it reads', 'of')
        set.withOperator(new PointOperator(function(options.closure('operator')),
                options.has('jacobian') ? function(options.closure('jacobian')) : null))
    }

    private static Function<LocalState, Object> function(Closure closure) {
        (LocalState state) -> (Object) closure.call(state)
    }

    private static TimeWindow window(Options options) {
        Object time = options.get('time')
        if (time == 'all') {
            return TimeWindow.ALL
        }
        List ends = (List) Type.pairOf(Type.TIME).called("a time, [FROM, TO] or 'all'")
                .check('time: of observations', time instanceof List ? time : [time, time])
        TableOptions spelling = TableOptions.of(options.given())
        long reach = options.has('within') ? Math.round(1000 * options.quantity('within').value()) : 0L
        new TimeWindow(spelling.time(ends[0]).minusMillis(reach), spelling.time(ends[1]).plusMillis(reach))
    }

    private ObservationSet during(ObservationSet set, Options options) {
        TimeWindow window = window(options)
        if (window == TimeWindow.ALL) {
            return set.during(window)
        }
        if (!set.table().has('time')) {
            session.warn("${set.table().source()} has no times, so all its rows are taken to be of $window.")
            return set
        }
        ObservationSet chosen = set.during(window)
        if (chosen.table().empty) {
            Experiment declared = session.experiment
            String times = !set.times() ? '' : !declared.model().present ? Text.times(set.times())
                    : "${declared.spell(set.times().first())} to ${declared.spell(set.times().last())}"
            String fix = !times ? 'None of its rows has a time.'
                    : "Choose among its times: $times. Or allow for a difference with within:."
            String wanted = [window.from(), window.to()].unique().collect { declared.spell(it) }.join(' to ')
            throw new AnalabException("${set.table().source()} has no row of $wanted.", fix)
        }
        chosen
    }
}
