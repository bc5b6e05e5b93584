package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

class ObservationWordsSpec extends ScriptSpecification {
    def setup() {
        run '''
            grid lat: [50, 52], lon: [10, 12], dlat: 1, dlon: 1
            background 0
            backgroundError gaussian(length: 1.km, sigma: 1)'''
    }

    def fromFile(String rows, String options = '') {
        folder.resolve('f.csv').toFile().text = 'station,lat,lon,elevation,T\n' + rows.tokenize('|').join('\n')
        run "observations 'f.csv', variable: 'T', sigma: 1 $options\nanalyze()"
    }

    def 'identical rows count once, the last differing report wins, and two stations at one place both count'() {
        when:
        def a = fromFile 'A,50,10,0,4|A,50,10,0,4|B,51,11,0,9|B,51,11,0,6|B,51,11,0,|C,52,12,0,3|D,52,12,0,3'

        then:
        a.observations*.flag == [4, 0, 4, 0, 3, 0, 0]
        a.field.values[0, 4, 8]*.round(9) == [4 / 2, 6 / 2, 3 * 2 / 3]
        out.replaceAll(/\s+/, ' ').contains('4 used, 1 missing, 1 repeated, 1 replaced by a later report')
    }

    def 'one name at two distant places is two stations'() {
        expect:
        fromFile('SHIP,50,10,0,4|SHIP,52,12,0,6').observations*.flag == [0, 0]
    }

    def 'where, exclude and perturb, each replaced by the next of its name'() {
        when:
        run "exclude 'A'; exclude 'B'; perturb 'A', by: 1; perturb 'A', by: 10; perturb 'D', by: 2, name: 'more'"
        def a = fromFile 'A,50,10,0,4|B,51,11,0,6|C,52,12,2000,3|D,52,10,0,0', ', where: { it.elevation < 1500 }'

        then:
        a.observations*.status == ['correct', 'excluded', 'filtered by where', 'correct']
        a.field.values[0, 4, 8, 6]*.round(9) == [7, 0, 0, 1]
        run('exclude none; perturb none; analyze()').field.values[0, 4]*.round(9) == [2, 3]
    }

    def 'named sets stand side by side, with sigmas from a column or a row, in units that are converted'() {
        when:
        def a = run '''
            background 273.15, units: 'K'
            observations([[lat: 50, lon: 10, TA: 41, accuracy: 3.6]], name: 'crowd', variable: 'TA', units: 'degF',
                    sigma: 'accuracy')
            observations(variable: 'T', units: 'degC', sigma: 1) {
                at lat: 51, lon: 11, value: 4
                at lat: 52, lon: 12, value: 10, sigma: 3
            }
            analyze()'''

        then:
        a.increment.values[0, 4, 8]*.round(9) == [5 / 5, 4 / 2, 10 / 10]
        a.observations*.set == ['crowd', 'T', 'T']
        run("observations none, name: 'crowd'; analyze()").increment[0] == 0
    }

    def 'a lapse rate leads from the terrain to the station, and leaves the observation as it is'() {
        when:
        run 'terrain { p -> 100 * (p.lon - 10) }'
        def a = fromFile 'A,51,11,1100,-2.5|B,50,10,,1', ', lapseRate: -6.5'

        then:
        a.observations[0].subMap('value', 'background') == [value: -2.5d, background: -6.5d]
        a.field[4].round(9) == 2
        a.observations[1].status == 'missing height'
    }

    def 'time: chooses one time, or several'() {
        given:
        folder.resolve('f.csv').toFile().text = 'time,station,lat,lon,T\n' +
                (0..2).collect { "2020-01-01T0$it:00Z,A,50,10,${3 * it}" }.join('\n')

        expect:
        run("observations 'f.csv', variable: 'T', sigma: 1, time: $time; analyze()").field[0].round(9) == expected

        where:
        time                                         | expected
        "'2020-01-01T02:00Z'"                        | 6 / 2
        "['2020-01-01T00:00Z', '2020-01-01T01:30Z']" | 3 / 3
        "'all'"                                      | 9 / 4
    }

    def 'a station may be excluded at a time when it did not report'() {
        given:
        folder.resolve('f.csv').toFile().text = 'time,id,lat,lon,T\n2020-01-01,A,50,10,4\n2020-01-02,B,51,11,6'

        expect:
        run("observations 'f.csv', variable: 'T', sigma: 1, time: '2020-01-01'; exclude 'B'; analyze()")
                .observations*.station == ['A']
    }

    def 'an operator written in the script sees the state, the row and its jacobian'() {
        when:
        def a = run '''
            observations(variable: 'y', sigma: 1, operator: { s -> s.row.gain * s.T }, jacobian: { s -> s.row.gain }) {
                at lat: 50, lon: 10, value: 10, gain: 2
            }
            checkGradient(van)
            analyze psas'''

        then:
        a.field[0].round(6) == 4
    }
}
