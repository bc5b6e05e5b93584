package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.dsl.session.Installation
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.io.file.FilePattern
import org.analab.reanalysis.Plan
import org.analab.reanalysis.Reanalysis

/** The word that makes an archive of analyses. */
@CompileStatic
class ReanalysisWords extends Vocabulary {
    private static final Word REANALYZE = Word.of('reanalyze', Topic.TIME,
            'Analyzes many times, each on its own, and writes them to NetCDF files.')
            .alias('reanalyse')
            .details('''A date in braces, like {yyyyMM}, gives each month its own file. A second run does only the
                    files that are missing, or whose declarations or inputs have changed. If a time fails, the others
                    go on. The result has scores, stations, failures, times and files.''')
            .forms('reanalyze(FILE)', "reanalyze('out/T-{yyyyMM}.nc', every: DURATION, from: TIME, to: TIME)")
            .option('every', Type.DURATION, 'The step; by default it takes each time that the observations have.')
            .option('from', Type.TIME, "The first time; the observations' first by default.")
            .option('to', Type.TIME, "The last time; the observations' last by default.")
            .option('window', Type.DURATION, "The span about each time from which each station's nearest report is "
                    + 'taken. With every: it is an hour by default, or every: if that is shorter.')
            .option('scheme', WhatIfWords.SCHEME, 'The one last used by default.')
            .option('error', Type.BOOLEAN, false, 'Whether to compute the analysis error and save it as T_error.')
            .option('tune', Type.BOOLEAN, false, 'Whether to fit the lengths and sigmas again at each time.')
            .option('fix', Type.TEXT.or(Type.listOf(Type.TEXT).called('a list of names')),
                    "With tune:, what keeps its value, such as 'observationSigma'.")
            .options(AnalysisWords.QUIET)
            .example("observations 'surface-1995-03-18-hourly.csv', variable: 'T', units: 'degC', sigma: 1.0\n"
                    + "r = reanalyze('out/T-{yyyyMMdd}.nc', every: 12.hours, to: '1995-03-18T12:00Z')")

    Reanalysis reanalyze(Map given, CharSequence file) {
        Options options = REANALYZE.check(given)
        Plan plan = plan(options, new FilePattern(file.toString(), (String folder) -> session.output(folder ?: '.')))
        Reanalysis result = session.batch.run(plan).orElse(null)
        if (result == null) {
            return session.quietly(Reanalysis.finished(plan))
        }
        words(AnalysisWords).shown(options, result)
        result.complaint().ifPresent { String list ->
            session.out.flush()
            session.console.error("Error: ${session.where()}$list")
        }
        result
    }

    Reanalysis reanalyse(Map given, CharSequence file) {
        reanalyze(given, file)
    }

    private Plan plan(Options options, FilePattern output) {
        if (!options.flag('tune')) {
            options.refuse('the declared statistics, without tune: true', 'fix')
        }
        List<String> fixed = options.has('fix') ? options.list('fix', String) : [] as List<String>
        new Plan(session.experiment, words(WhatIfWords).scheme(options), words(CyclingWords).schedule(options), output,
                options.flag('error'), options.flag('tune') ? fixed : null, Installation.version(), new StandIns(scope))
    }
}
