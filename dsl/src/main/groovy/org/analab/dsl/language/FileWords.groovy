package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.nio.file.Files
import java.nio.file.Path
import org.analab.core.AnalabException
import org.analab.core.Table
import org.analab.core.Text
import org.analab.dsl.word.Option
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Field
import org.analab.io.file.FileKind
import org.analab.io.Inspection
import org.analab.io.Saving
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import org.analab.io.table.Stations
import org.analab.io.table.TableFile
import org.analab.io.table.TableOptions

/** The words that save results, and that look into files without declaring anything. */
@CompileStatic
class FileWords extends Vocabulary {
    @PackageScope
    static final Type LEVELS = Type.unchecked('a level, or a list of levels')

    /** What the readers' options take. The readers check the values themselves. */
    private static final Map<String, String> TAKES = [
        columns: 'a map of roles to column names', decimal: "'.' or ','", encoding: 'a name in quotes',
        header: 'a list of names', level: LEVELS.toString(), member: "a whole number, or 'all'",
        missing: 'a number or text, or a list of them', period: 'a duration', run: 'a time in quotes',
        separator: 'one character in quotes', sheet: 'a name, or a number from 1', time: 'a time in quotes',
        timeFormat: 'a pattern in quotes', timeZone: 'a name in quotes', units: "text, such as 'degC'",
        variable: 'a name in quotes',
    ]

    private static final List<Option> OF_TABLES = options(TableOptions.HELP).findAll { it.name() != 'units' }
    private static final List<Option> OF_GRIDS = options(FieldChoice.HELP)

    private static final Word SAVE = Word.of('save', Topic.RESULTS, 'Writes a result, a field or a table to a file.')
            .details('''The name decides the format: .nc for CF NetCDF, or .csv. A result gives T, T_background and
                    T_increment for each variable T. A list of results at different times gets a time axis. The file
                    is written whole or not at all.''')
            .forms('save RESULT, FILE', 'save FIELD, FILE', 'save TABLE, FILE', 'save MEMBERS, FILE',
                    'save([NAME: FIELD, ...], FILE)')
            .option('error', Type.BOOLEAN, false, 'Whether to compute the analysis error and save it as T_error.')
            .example("save analyze(oi), 'T.nc', error: true")

    private static final Word INSPECT = Word.of('inspect', Topic.RESULTS,
            'Shows what a file contains and how it would be read.')
            .details('Of an ANALAB params.dat it shows the script that the parameters stand for.')
            .forms('inspect FILE')
            .options(OF_TABLES)
            .option('variable', Type.TEXT, 'The one variable of a NetCDF or GRIB file to describe in full.')
            .example("inspect 'surface-1995-03-18T03.csv'")

    private static final Word READ_TABLE = Word.of('readTable', Topic.RESULTS,
            'Reads a table from text, xlsx, BUFR, GeoJSON or a NetCDF file of stations, as a list of rows.')
            .forms('readTable(FILE)')
            .options(OF_TABLES.findAll { !it.name().startsWith('time') })
            .example("readTable('surface-1995-03-18T03.csv').count { it.T > 10 }")

    private static final Word READ_FIELD = Word.of('readField', Topic.RESULTS,
            'Reads a field from NetCDF, GRIB or a table of grid points, to plot or to compare with.')
            .forms('readField(FILE, variable: NAME)')
            .options(OF_GRIDS)
            .example("save analyze(oi), 'T.nc'\nreadField('T.nc', variable: 'T_increment')")

    private final Set<Path> saved = [] as Set<Path>

    void save(Map given, Object thing, CharSequence file) {
        Path path = session.output(file.toString()).normalize()
        if (!(path in saved) && holdsObservations(path)) {
            throw new AnalabException("${Text.quote(file.toString())} contains the declared observations.",
                    'Save under another name, so that they are not lost.')
        }
        Saving.save(thing, path, SAVE.check(given).flag('error'))
        saved << path
    }

    private boolean holdsObservations(Path path) {
        String name = FileKind.name(path)
        Files.exists(path) && session.experiment.observationSets().any { set ->
            set.columns().source() == name || Stations.listedIn(name) in set.columns().conversions() ||
                    set.files().map { it.names().fits(path) }.orElse(false)
        } &&
                session.inputs.values().any { Files.exists(it) && Files.isSameFile(it, path) }
    }

    /** A map that comes first cannot be told from options. */
    void save(Map named, CharSequence file) {
        save(named.subMap(['error']), named.findAll { it.key != 'error' }, file)
    }

    void inspect(Map given, CharSequence file) {
        Options options = INSPECT.check(given)
        Path path = session.input(file.toString())
        if (Inspection.holdsFields(path)) {
            options.allowOnly('a file of grids', 'variable')
        } else if (FileKind.of(path) != FileKind.NETCDF) {
            options.refuse('a table', 'variable')
        }
        session.out.println(Inspection.describe(path, options.given()))
    }

    Table readTable(Map given, CharSequence file) {
        TableFile.read(session.input(file.toString()), TableOptions.of(READ_TABLE.check(given).given()))
    }

    /** A field, or with member: 'all' an ensemble. */
    Object readField(Map given, CharSequence file) {
        FieldChoice choice = FieldChoice.of(READ_FIELD.check(given).given())
        Path path = session.input(file.toString())
        choice.ofAllMembers ? GridFile.ensemble(path, choice) : GridFile.field(path, choice)
    }

    @PackageScope
    static List<Option> options(List<Map.Entry<String, String>> help) {
        help.collect { Option.of(it.key, Type.unchecked(TAKES[it.key]), it.value.capitalize() + '.') }
    }
}
