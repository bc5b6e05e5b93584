package org.analab.dsl.language

import org.analab.core.Parallel

class ReanalysisSpec extends ReanalysisSpecification {
    static final SINGLE = "$STATIONS, time: '%sT12:00Z'"

    def 'with a file for each #layout and #threads threads, each time equals its single analysis'() {
        given:
        writeBy(name)

        when:
        Parallel.withThreads(threads) { run "reanalyze('out/T-{yyyyMM}.nc', error: true)" }

        then:
        DAYS.every { day ->
            run String.format(SINGLE, day)
            def single = run 'analyze()'
            saved(day) == single.field.values && saved(day, 'T_error') == single.error.values
        }

        where:
        layout    | name               | threads
        'day'     | { it[3].take(10) } | 1
        'station' | { it[0] }          | 3
    }

    def 'however rows are dealt to files, the times take what one table gives with within: (seed #seed)'() {
        given: 'each of two files has more rows than one block holds'
        def random = new Random(seed)
        reports = (1..700).collect {
            int s = random.nextInt(12)
            ["S$s", 50.1 + 0.3 * s, 12, String.format('%sT%02d:%02dZ', DAYS[it % 4], 11 + random.nextInt(2),
                    random.nextInt(60)), random.nextGaussian().round(2)]
        }.unique { it[0] + it[3] }
        writeBy { random.nextInt(2) }

        when:
        run "reanalyze('out/T-{yyyyMM}.nc', every: 1.days, from: '2020-01-30T12:00Z', window: 21.minutes)"

        then:
        DAYS.every { saved(it) == run("${String.format(SINGLE, it)}, within: 10.minutes; analyze().field.values") }

        where:
        seed << [1, 2]
    }

    def 'with a gain of one half, every: #every and window: #window give #expected'() {
        when:
        run """
            reset
            grid x: [0, 1], step: 1
            background 0
            backgroundError matrix([[1, 0], [0, 1]])
            rows = ['00:00': 4, '00:50': 8, '01:20': 6, '02:00': 10, '04:40': 2].collect { time, value ->
                [time: "2020-01-01T\${time}Z", station: 'A', x: 0, T: value]
            }
            observations rows, variable: 'T', sigma: 1
            r = reanalyze('T.nc'${every ? ", every: $every" : ''}${window ? ", window: $window" : ''})"""

        then:
        run('''r.scores.collect { row ->
                   row.used ? readField('T.nc', variable: 'T', time: row.time).values[0].round(9) : null
               }''') == expected

        where:
        every     | window    | expected
        null      | null      | [2, 4, 3, 5, 1]
        '1.hours' | null      | [2, 4, 5, null, null, 1]
        '2.hours' | null      | [2, 5, null]
        '2.hours' | '2.hours' | [2, 5, 1]
    }

    def 'each file is parsed once, and a later run for one month opens only its files'() {
        when:
        run '''
            // A variable of the script would count as a part of the closure.
            System.properties.put('tally', [])
            observations 'stations/*.csv', variable: 'T', sigma: 0.5,
                    where: { System.properties.get('tally') << it.time }
            reanalyze('out/T-{yyyyMM}.nc', every: 1.days)'''
        def tally = System.properties.get('tally')

        then:
        tally.size() == reports.size()

        when:
        tally.clear()
        run "reanalyze('out/T-{yyyyMM}.nc', every: 1.days, from: '2020-02-01T12:00Z')"

        then:
        tally*.toString()*.take(10).unique().sort() == DAYS.drop(2)

        cleanup:
        System.properties.remove('tally')
    }

    def 'each time takes its own background from #pattern'() {
        given:
        run """
            ${String.format(SINGLE, DAYS[0])}
            points = analyze(quiet: true).field.grid
            fields = ${DAYS.inspect()}.indexed().collect { k, day ->
                Field.of(points, [273.15 + k] * 81 as double[], 't2m', 'K')
                        .withTime(java.time.Instant.parse(day + 'T12:00:00Z'))
            }
            save fields.take(3), 'model/a.nc'
            save fields.drop(3), 'model/b.nc'
            save fields, 'all.nc'
            fields.each { save it.withTime(null), "bare/\${it.validTime().get().toString().take(13)}.nc" }
            background $pattern, units: 'degC'
            $STATIONS
            $ALL"""

        expect:
        DAYS.collect { saved(it, 'T_background')[40].round(9) } == [0, 1, 2, 3]
        run("${String.format(SINGLE, DAYS[2])}\nanalyze().field.values") == saved(DAYS[2])

        where:
        pattern << ["'model/*.nc'", "'all.nc', time: 'all'", "'bare/{yyyy-MM-ddTHH}.nc'"]
    }

    def 'a table with no times takes the date in its name, in the zone that is given'() {
        given:
        file('obs').mkdir()
        ['2020013013', '2020020113'].each { file("obs/t${it}.csv").text = 'lat,lon,T\n52,12,1\n' }

        expect:
        run("""observations 'obs/t{yyyyMMddHH}.csv', variable: 'T', sigma: 1, timeZone: 'Europe/Oslo'
               ${ALL}.times*.toString()""") == ['2020-01-30T12:00:00Z', '2020-02-01T12:00:00Z']
    }

    def 'the scores and the rejections are saved, read back by the next run, and plotted'() {
        when:
        def first = run ALL
        def second = run "r = $ALL; plot r.scores, 's.svg'; plot r.stations, 'm.svg'; r"

        then:
        first.scores*.used == [12, 11, 12, 12]
        first.scores[0].ombRms == Math.sqrt(reports.take(12).collect { it[4] * it[4] }.average())
        first.stations[0].subMap('station', 'reports', 'rejected') == [station: 'S5', reports: 4, rejected: 1]
        second.scores == first.scores
        second.stations == first.stations
        second.files == ['out/T-202001.nc', 'out/T-202002.nc']
        out.contains('0 written, 2 done before')
        file('s.svg').text.contains('O-B')
        file('m.svg').text.contains('rejected')
    }

    def 'tune: fits each time as tune() would'() {
        when:
        def scores = run "reanalyze('out/T-{yyyyMM}.nc', tune: true, fix: 'observationSigma', to: '2020-01-31').scores"
        def fit = run "${String.format(SINGLE, DAYS[0])}\ntune(fix: 'observationSigma')"

        then:
        scores*.sigma == [fit['sigma']]
        saved(DAYS[0]) == run('analyze().field.values')
    }

    def 'a bad date is recorded, the others go on, and the next run mends it'() {
        given:
        def good = file('stations/2020-01-31.csv').text
        file('stations/2020-01-31.csv').text = good.replace('lat', 'what')
        file('stations/2020-02-01.csv').bytes = new byte[9]

        when:
        def result = run "reanalyze('out/T-{yyyyMM}.nc', every: 1.days)"

        then:
        result.failures*.time.findAll()*.toString()*.take(10) == DAYS[1..2]
        err.contains('2 of 4 times failed')
        err.contains('stations/2020-02-01.csv')
        session.batch.hasFailed()
        file('out/T-202001.scores.csv').readLines()[2].startsWith('2020-01-31T12:00Z,,')
        saved(DAYS[3]).every(Double.&isFinite)
        failure("readField('out/T-202001.nc', time: '2020-01-31T12:00Z')").contains('is missing')

        when:
        file('stations/2020-01-31.csv').text = good

        then:
        written("reanalyze('out/T-{yyyyMM}.nc', every: 1.days)") == ['01']
    }

    def 'a station that is excluded may be silent at some times, but not at all'() {
        given:
        reports.removeAll { it[0] == 'S3' && it[3].startsWith('2020-02') }
        writeBy { it[3].take(10) }

        expect:
        run("exclude 'S3'; ${ALL}.scores*.used") == [11, 10, 11, 11]
        failure("exclude 'S33'; $ALL").contains("'S33'")
    }

    def 'the other words take a pattern as one table'() {
        expect:
        run('cycle().scores*.used') == [12, 11, 12, 12]
        failure('analyze()').contains('stations/*.csv holds 4 times')
    }

    def '#script is refused: #cause'() {
        expect:
        failure(script).contains(cause)

        where:
        script                                                     | cause
        "reanalyze('T-{yyyymm}.nc')"                               | 'MM for the month'
        "reanalyze('T-{date}.nc')"                                 | 'is no date'
        "reanalyze('T-*.nc')"                                      | 'cannot have *'
        "reanalyze('T.csv')"                                       | 'does not end in .nc'
        "reanalyze('stations/T.nc')"                               | 'fits the name of its inputs'
        "reanalyze('T.nc', fix: 'length')"                         | 'tune: true'
        "reanalyze('T.nc', every: 1.days, from: '2020-01-30')"     | 'They run from 2020-01-30T12:00Z'
        "reanalyze('T.nc', from: '2020-02-01', to: '2020-01-01')"  | 'to: is before from:'
        "backgroundError none; reanalyze('T.nc')"                  | 'no backgroundError'
        "observations 'stations/*.txt', variable: 'T', sigma: 1"   | 'holds 2020-01-30.csv'
        "readTable('stations/*.csv')"                              | 'Only observations and background'
        "$STATIONS, where: { it.heigth > 0 }; $ALL"                | "no column 'heigth'"
        "reanalyze('T.nc'); background 'T.nc'"                     | "time: 'all'"
        "observations 'stations/*.csv', variable: 'P', sigma: 1"   | "'P'"
    }
}
