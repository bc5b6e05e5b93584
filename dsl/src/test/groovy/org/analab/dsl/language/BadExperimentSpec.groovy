package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

class BadExperimentSpec extends ScriptSpecification {
    def setup() {
        run '''
            F = 'surface-1995-03-18T03.csv'
            grid center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45
            observations F, variable: 'T', units: 'degC', sigma: 1.0
            background mean
            backgroundError gaussian(length: 200.km, sigma: 2.0)
            inline = { sigma, List rows -> observations rows, variable: 'T', sigma: sigma }'''
    }

    def '#script is refused with its line, its cause and its fix'() {
        when:
        def message = failure("// A comment\n$script\nanalyze()")

        then:
        message =~ /test.groovy, line [23]\b/
        parts.every { message.contains(it) }

        where:
        script                                                                  | parts
        'reset'                                                                 | ['no grid, observations, background or', 'background mean']
        "observations F, variable: 'TT', sigma: 1"                              | ["no column 'TT'", "Did you mean 'T'?"]
        'observations F, sigma: 1'                                              | ['needs variable:', 'wind_speed']
        "observations F, variable: 'T', sigma: -1"                              | ['sigma:', '0 or more']
        "observations F, variable: 'T', sigma: 1, where: { it.elevaton < 3 }"   | ['line 2', "Did you mean 'elevation'?"]
        "observations F, variable: 'T', sigma: 1, lapseRate: -6.5"              | ['no terrain is declared']
        "observations F, variable: 'T', sigma: 1, jacobian: { 1 }"              | ['jacobian:', 'no operator:']
        "observations F, variable: 'P', sigma: 1, name: 'p'"                    | ['as one variable', 'name: for each']
        "observations 'surface-1995-03-18-hourly.csv', variable: 'T', sigma: 1" | ['13 times', '1995-03-18T07:00Z', 'time:']
        'inline 1, [[lat: 95, lon: 3, T: 1]]'                                   | ['95', 'between -90 and 90']
        'inline 1, [[lat: -75, lon: 41, T: 1], [lat: 41, lon: -75]]'            | ['1 missing, 1 outside', 'look swapped']
        "inline 0, ['A', 'B'].collect { [id: it, lat: 41, lon: -75, T: 1] }"    | ['singular', "'A'", "'B'", 'larger sigma']
        'inline 0, [[lat: 41, lon: -75, T: 1]]; analyze psas'                   | ['has sigma 0', 'Use blue or oi']
        'backgroundError gaussian(length: 200, sigma: 2)'                       | ['line 2', 'no unit', '200.km']
        'backgroundError gaussian(length: 2.hours, sigma: 2)'                   | ['wrong kind of unit']
        'backgroundError gaussian(length: 2.km, sigma: [1, 2])'                 | ['2 values', 'no levels']
        "backgroundError gaussian(length: 2.km, sigma: 2), name: 'TT'"          | ["named 'TT'", "Did you mean 'T'?"]
        'backgroundError matrix([[1, 2], [2, 1]])'                              | ['no covariance']
        'backgroundError matrix([[2, 1], [0, 2]])'                              | ['row 2, column 1', 'symmetric']
        'backgroundError matrix([[2, 1], [1, 2]])'                              | ['2 x 2', '441 points']
        'background 280'                                                        | ["'degC' against 'K'", 'Declare units:']
        "background 1000, units: 'hPa'"                                         | ["from 'degC' to 'hPa'"]
        'background { p -> p.latt }'                                            | ["Did you mean 'lat'?"]
        'background { p -> Math.log(p.lon) }'                                   | ["gave 'NaN'", 'lat=38.5']
        "background trend('elevation')"                                         | ['no terrain', 'predict']
        "exclude 'HVX'"                                                         | ["Did you mean 'HVN'?"]
        'qualityControl range(100, 200)'                                        | ['93 rejected', 'Loosen']
        'analyze vaf(order: 21)'                                                | ['even number']
        'analyze oi(overlap: 100.km)'                                           | ['no boxes:']
        'analyze(blue).history'                                                 | ['direct solve', 'psas']
        'grid lat: [38, 45], lon: [-80, -70], nlat: 900, nlon: 900; analyze var3d' | ['810000 x 810000', 'TB', 'cvt or psas']
    }

    def 'too many observations for a direct solve are refused before anything is allocated'() {
        given:
        folder.resolve('many.csv').toFile().text = 'lat,lon,T\n' +
                (0..<60_000).collect { "${39 + it / 2e4d},-75,1" }.join('\n')

        expect:
        failure("observations 'many.csv', variable: 'T', sigma: 1; analyze blue") =~ /28.8 GB.*analyze psas/
    }

    def 'what looks wrong but may be meant is a warning'() {
        when:
        run "$script; analyze()"

        then:
        err.contains(warning)

        where:
        script                                                          | warning
        "background 280, units: 'degC'"                                 | 'looks like a mix-up of units'
        'background 500'                                                | 'sigmas apart'
        "observations([[lat: 0, lon: 0, value: 1]], sigma: 1, name: 'far')" | "Few of the observations 'far'"
    }
}
