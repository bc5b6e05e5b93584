package org.analab.dsl

import java.lang.reflect.Executable
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.ZipFile
import org.analab.core.Internal
import org.analab.core.Table
import org.analab.dsl.language.Lexicon
import org.analab.dsl.language.Members
import org.analab.dsl.session.Installation
import org.analab.dsl.word.UnitSuffixes
import org.analab.dsl.word.Values

/** What scripts and programs can use today, as one line for each word, option, result property and Java member. */
class PublicInterface {
    static final CYCLE = "observations 'surface-1995-03-18-hourly.csv', variable: 'T', sigma: 1; cycle(every: 12.hours)"

    static final TWIN = 'reset; model lorenz63(); backgroundError uncorrelated(sigma: 1); ' +
            "observations network(), variable: 'x', sigma: 1; twin = simulate(cycles: 3)"

    /** A script for each kind of result. Results are known by what they offer, since their classes may be renamed. */
    static final RESULTS = [
        'analyze': 'analyze()',
        'analyze.diagnostics': 'analyze().diagnostics',
        'analyze.diagnostics.covariances': 'analyze().diagnostics.covariances',
        'analyze.diagnostics.observations': 'analyze().diagnostics.observations',
        'analyze.diagnostics.sets': 'analyze().diagnostics.sets',
        'analyze.history': 'analyze(psas).history',
        'analyze.observations': 'analyze().observations',
        'checkAdjoint': 'checkAdjoint()',
        'checkGradient': 'checkGradient(cvt)',
        'compare': 'compare blue, psas',
        'crossValidate': 'crossValidate()',
        'crossValidate.rows': 'crossValidate().rows',
        'crossValidate.sets': 'crossValidate().sets',
        'cycle': CYCLE,
        'cycle.scores': "${CYCLE}.scores",
        'explain.place': 'explain analyze(), lat: 41, lon: -74',
        'explain.station': "explain analyze(), station: 'HVN'",
        'predict': 'predict([[lat: 41, lon: -74]])',
        'simulate': 'simulate(seed: 1)',
        'simulate.rows': 'simulate(seed: 1).rows',
        'sweep': 'sweep(length: [100.km, 200.km])',
        'tilings': 'tilings(tiles(maxObservations: 30))',
        'tune': 'tune()',
        'tune.settings': 'tune().settings',
        'simulate.cycles': TWIN,
        'forecast': "$TWIN; forecast(steps: 2)",
        'forecast.at': "$TWIN; forecast(steps: 2).at(x: 0)",
        'verify': "$TWIN; verify(cycle(scheme: kalman), twin)",
        'analyze.members': "$TWIN; cycle(scheme: etkf(members: 3))[0].members",
        'verify.ranks': "$TWIN; verify(cycle(scheme: etkf(members: 3)), twin).ranks",
        'sweep.truth': "$TWIN; sweep(scheme: kalman, inflation: [1, 2], truth: twin)",
        'verify.at': "$TWIN; verify(cycle(scheme: kalman), twin).at(x: 0)",
        'verify.rows': "$TWIN; verify(cycle(scheme: kalman), twin).rows",
    ]

    /** Users implement these, so a new abstract method would break their classes. */
    static final IMPLEMENTED = ['Monitor']

    static Set<String> lines(Closure run) {
        def ofResults = RESULTS.collectMany { name, script -> offeredBy(run(script)).collect { "result $name $it" } }
        (words() + ofResults + libraryClasses().collectMany { members(it) })*.toString() as TreeSet
    }

    private static List words() {
        UnitSuffixes.names().collect { "unit $it" } + Lexicon.words().collectMany { word ->
            ([word.name()] + word.aliases()).collect { "word $it" } + word.options().collectMany { option ->
                def line = "word ${word.name()} ${option.name()}:"
                def byDefault = option.byDefault() == null ? null : Values.describe(option.byDefault())
                [line] + (option.isRequired() ? [] : ["$line may be left out"]) +
                        (byDefault == null ? [] : ["$line defaults to $byDefault"])
            }
        }
    }

    private static List offeredBy(result) {
        def type = result.getClass()
        def columns = result instanceof Table ? result.columnNames().collect { "column $it" } : []
        def own = { Map members -> members.findAll { it.value.declaringClass != Table }.keySet() }
        def methods = own(Members.methods(type)).findAll { !isOfList(it) }
        columns + own(Members.properties(type)) + methods.collect { "$it()" }
    }

    private static boolean isOfList(String method) {
        List.methods.any { it.name == method }
    }

    private static List<Class> libraryClasses() {
        def table = Files.readAllLines(Installation.home().resolve('docs/library.md')).findAll { it.startsWith('|') }
        def names = (table.join() =~ /`(\w+)`/).collect { it[1] }
        engineFiles().findAll { it.endsWith('.class') && !it.contains('$') }
                .collect { it[it.lastIndexOf('org/analab')..-7].replace('/', '.') }
                .findAll { it.tokenize('.').last() in names }
                .collect { Table.classLoader.loadClass(it) }
    }

    private static List<String> engineFiles() {
        def engine = Path.of(Table.protectionDomain.codeSource.location.toURI()).toFile()
        if (engine.file) {
            return new ZipFile(engine).withCloseable { jar -> jar.entries().toList()*.name }
        }
        def files = []
        engine.eachFileRecurse { files << it.path.replace(File.separator, '/') }
        files
    }

    private static List members(Class type) {
        if (!isPromised(type)) {
            return []
        }
        def calls = (type.declaredConstructors.toList() + type.declaredMethods.toList()).findAll { isPromised(it) }
        def parents = ([type.genericSuperclass] + type.genericInterfaces.toList()).findAll()*.typeName
                .findAll { it != Object.name && (it.startsWith('java.') || it == Table.name || it.endsWith('Model')) }
        def toImplement = calls.findAll { Modifier.isAbstract(it.modifiers) }*.name.sort()
        def own = calls.collect { signature(it) } + parents.collect { "is a $it" } +
                type.declaredFields.findAll { isPromised(it) }.collect { "$it.name -> $it.genericType.typeName" } +
                (type.simpleName in IMPLEMENTED ? ["must implement $toImplement"] : [])
        ["class $type.name"] + own.collect { "class $type.name $it" } + type.declaredClasses.collectMany { members(it) }
    }

    private static boolean isPromised(member) {
        Modifier.isPublic(member.modifiers) && !member.synthetic && !member.isAnnotationPresent(Internal)
    }

    private static String signature(Executable call) {
        def parameters = "(${call.genericParameterTypes*.typeName.join(', ')})"
        def prefix = Modifier.isStatic(call.modifiers) ? 'static ' : ''
        call instanceof Method ? "$prefix$call.name$parameters -> $call.genericReturnType.typeName" : "new$parameters"
    }
}
