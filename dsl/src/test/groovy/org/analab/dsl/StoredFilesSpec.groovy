package org.analab.dsl

import java.nio.file.Files

/** Files that users have stored must open in every later release. Never rewrite those in stored/: add a version. */
class StoredFilesSpec extends ScriptSpecification {
    def setup() {
        ['analysis.nc', 'observations.csv', 'session.groovy'].each { name ->
            getClass().getResource("/stored/1/$name").withInputStream { Files.copy(it, folder.resolve(name)) }
        }
    }

    def 'an analysis in format 1 opens whole: one observation, 4 above x/km + 10 y/km + level, with equal errors'() {
        when:
        def (field, background, increment, error) = ['T', 'T_background', 'T_increment', 'T_error']
                .collect { run "readField('analysis.nc', variable: '$it')" }

        then:
        field.grid == run('''grid x: [0.km, 2.km], y: [0.km, 1.km], step: 1.km, periodic: true,
                levels: [850.hPa, 500.hPa]''')
        background.values == [850, 851, 852, 860, 861, 862, 500, 501, 502, 510, 511, 512] as double[]
        increment.values*.round(12) == [2] + [0] * 11
        (field - background - increment).maxAbs < 1e-12
        error.map { it**2 as double }.values*.round(12) == [0.5] + [1] * 11
        [field, increment, error].collect { "$it.units $it.role" } == ['K VALUE', 'K DIFFERENCE', 'K ERROR']
    }

    def 'an ocean in format 2 opens with its depths: 10 degrees, less 1 for each 100 m, plus the longitude'() {
        given:
        getClass().getResource('/stored/2/ocean.nc').withInputStream { Files.copy(it, folder.resolve('ocean.nc')) }

        when:
        def field = run "readField('ocean.nc')"

        then:
        field.grid == run('grid lat: [60, 61], lon: [0, 1], dlat: 1, dlon: 1, depths: [0.m, 100.m, 500.m]')
        field.values == [10, 11, 10, 11, 9, 10, 9, 10, 5, 6, 5, 6] as double[]
        field.units == 'degC'
    }

    def 'a saved table opens'() {
        expect:
        run("readTable('observations.csv')")[0].subMap('station', 'level', 'value', 'analysis', 'flag') ==
                [station: '007', level: 850, value: 854, analysis: 852, flag: 0]
    }

    def "a script that the shell saved gives the manual's Example I"() {
        expect:
        run(Files.readString(folder.resolve('session.groovy')) + '\nvalue').round(12) == 21.5
    }
}
