package org.analab.dsl.language

/** What a second run of reanalyze takes for done. */
class ResumingSpec extends ReanalysisSpecification {
    def 'after "#first", "#second" makes the files again, and the same once more does not'() {
        given:
        run "$first\n$ALL"

        expect:
        written("$first\n$ALL") == []
        written("$second\n$ALL") == ['01', '02']
        err.replaceAll(/\s+/, ' ').contains(said)

        where:
        first                                       | second                                                | said
        ''                                          | 'backgroundError soar(length: 90.km, sigma: 1)'       | 'is now soar(length: 90.km'
        ''                                          | 'background 1e-9'                                     | 'background was'
        ''                                          | 'observationError sigma: 0.5000001'                   | 'in observations has changed'
        ''                                          | 'qualityControl none'                                 | 'qualityControl is gone'
        ''                                          | "exclude 'S1'"                                        | 'exclude is new'
        'background { p -> 0.01 * p.lat }'          | 'background { p -> 0.01 * p.lon }'                    | 'closure in background'
        'k = 1; background { k }'                   | 'k = 2'                                               | 'closure in background'
        'def k = [1]; background { k[0] }'          | 'def k = [2]; background { k[0] }'                    | 'closure in background'
        'f = { 1 }; background { f() }'             | 'f = { 2 }'                                           | 'closure in background'
        'def f() { 1 }; background { f() }'         | 'def f() { 2 }; background { f() }'                   | 'closure in background'
        'class K { def f = 1 }; k = new K(); background { k.f }' | 'k.f = 2'                                | 'closure in background'
        'background({ k, p -> k }.curry(1))'        | 'background({ k, p -> k }.curry(2))'                  | 'closure in background'
        'mask beyond(50.km)'                        | 'mask beyond(60.km)'                                  | 'mask was'
        'mask { it.lat > 53 }'                      | 'mask { it.lat < 51 }'                                | 'mask'
        'transform logarithm(offset: 9)'            | 'transform logit(-9, 99)'                             | 'transform was'
        'bounds low: -0.5'                          | 'bounds low: -0.5000001'                              | 'bounds'
        "background drift('lat')"                   | "background trend('lat')"                             | 'background was'
        "covariate('c') { it.lat }; background drift('c')" | "covariate('c') { 104 - it.lat }"              | 'in covariate'
    }

    def 'the members of an ensemble count, and each time takes its own'() {
        given:
        run """
            $STATIONS, time: '2020-01-30T12:00Z'
            one = analyze().field
            write = { shift ->
                ${DAYS.inspect()}.eachWithIndex { day, k ->
                    def time = java.time.Instant.parse(day + 'T12:00:00Z')
                    def fields = (1..3).collect { (one * it * it + k + (k == 3 ? shift : 0)).withTime(time) }
                    save org.analab.grid.Ensemble.of(fields, ''), "members/\${day}.nc"
                }
                background 'members/*.nc', member: 'all'
            }
            write 0
            $STATIONS
            backgroundError ensemble(localization: 200.km) + soar(length: 100.km, sigma: 1)
            $ALL"""

        expect:
        written("write 0; $ALL") == []
        written("write 1; $ALL") == ['02']
        written("backgroundError ensemble(localization: 200.km, scale: 2) + soar(length: 100.km, sigma: 1); $ALL") ==
                ['01', '02']
        written("backgroundError none; reanalyze('out/T-{yyyyMM}.nc', scheme: letkf(localization: 200.km))") ==
                ['01', '02']
        saved(DAYS[2]) == run("$STATIONS, time: '${DAYS[2]}T12:00Z'; analyze(letkf(localization: 200.km)).field.values")
    }

    def 'a closure does not depend on the rest of its script, nor on a variable with the name of its own'() {
        given:
        run "p = 1; lat = 1; background { p -> 0.01 * p.lat }; $ALL"

        expect:
        written("p = 2\nlat = 2\nother = { 3 }\n  background { p -> 0.01 * p.lat }\n$ALL") == []
    }

    def 'with a file for each #layout, only the month whose rows change is made again'() {
        given:
        writeBy(name)
        run ALL

        when:
        reports.last()[4] += 0.01
        writeBy(name)

        then:
        written() == ['02']
        err.contains("out/T-202002.nc is made again: T in stations/$changed has changed.")

        when:
        reports << [*reports[1].take(3), '2020-03-01T12:00Z', 1]
        writeBy(name)

        then:
        written() == []
        file('out/T-202003.nc').exists()

        where:
        layout    | name               | changed
        'day'     | { it[3].take(10) } | '2020-02-02.csv'
        'station' | { it[0] }          | 'S11.csv'
    }

    def 'a background counts by its bytes, and not by its date'() {
        given:
        def declare = "background 'model/*.nc', variable: 'T'\n$ALL"
        run "reanalyze('model/{yyyyMM}.nc'); $declare"
        file('model/202001.nc').lastModified = 5000
        file('model/202002.nc').with { it.bytes = it.bytes.tap { all -> all[-8 * 81 * 2 - 1] ^= 1 } }

        expect:
        written(declare) == ['02']
        err.contains('the background in model/202002.nc has changed')
    }

    def 'a file that #fate is not taken for done'() {
        given:
        run ALL
        def whole = file('out/T-202002.nc').bytes
        harm(file('out'))

        expect:
        written() == ['02']
        file('out/T-202002.nc').bytes == whole

        where:
        fate                  | harm
        'is missing'          | { new File(it, 'T-202002.nc').delete() }
        'is cut short'        | { new File(it, 'T-202002.nc').with { f -> f.bytes = f.bytes[0..-9] as byte[] } }
        'has lost its scores' | { new File(it, 'T-202002.scores.csv').delete() }
    }

    def 'a file with other times or options is made again'() {
        given:
        run "reanalyze('out/T-{yyyyMM}.nc', to: '2020-02-02')"

        expect:
        written() == ['02']
        written("reanalyze('out/T-{yyyyMM}.nc', error: true)") == ['01', '02']
        written("reanalyze('out/T-{yyyyMM}.nc', error: true, scheme: oi)") == ['01', '02']
    }

    def 'if no time works, the earlier files stay as they were'() {
        given:
        run ALL

        expect:
        written("background { throw new Exception('oops') }; $ALL") == []
        err.contains('still those of an earlier run: out/T-202001.nc, out/T-202002.nc')
    }
}
