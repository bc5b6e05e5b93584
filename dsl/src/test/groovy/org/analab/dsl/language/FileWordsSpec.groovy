package org.analab.dsl.language

import java.nio.file.Files
import org.analab.dsl.ScriptSpecification

class FileWordsSpec extends ScriptSpecification {
    static final EXPERIMENT = '''
        grid center: [41.5, -75.0], nlat: 7, nlon: 7, dlat: 0.9, dlon: 1.35
        observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1.0
        background mean
        backgroundError gaussian(length: 200.km, sigma: 2.0)
        a = analyze oi
        '''

    def 'each part of a result reads back from #name'() {
        when:
        run EXPERIMENT + "save a, '$name', error: true"

        then:
        [field: 'T', background: 'T_background', increment: 'T_increment', error: 'T_error'].every { part, variable ->
            run "readField('$name', variable: '$variable').values == a.${part}.values"
        }

        where:
        name << ['out/T.nc', 'T.csv']
    }

    def 'a saved result is the next background, and brings its grid'() {
        expect:
        run(EXPERIMENT + '''
            save a, 'T.nc'
            reset
            observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1.0
            background 'T.nc'
            backgroundError gaussian(length: 200.km, sigma: 2.0)
            (analyze(oi).background - readField('T.nc')).maxAbs
            ''') == 0
    }

    def 'a map names what is saved'() {
        expect:
        run EXPERIMENT + '''
            save([old: a, change: a.increment], 'both.nc')
            readField('both.nc', variable: 'old_T_increment').values == readField('both.nc', variable: 'change').values
            '''
    }

    def 'saved flags read back as a table'() {
        expect:
        run EXPERIMENT + '''
            save a.observations, 'flags.csv'
            readTable('flags.csv').collect { [it.station, it.analysis, it.flag] } ==
                    a.observations.collect { [it.station, it.analysis, it.flag] }
            '''
    }

    def 'inspect takes the options that a table needs, and refuses the others'() {
        given:
        Files.writeString(folder.resolve('t.txt'), '56.5 14 3\n')

        when:
        run "inspect 't.txt', header: ['lat', 'lon', 'T']"

        then:
        out.contains("observations 't.txt', variable: 'T'")
        failure("inspect 't.txt', variable: 'T'").contains('variable')
    }
}
