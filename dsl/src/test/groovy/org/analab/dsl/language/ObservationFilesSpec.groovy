package org.analab.dsl.language

import java.nio.file.Path
import org.analab.dsl.PublicDataSpec
import org.analab.dsl.ScriptSpecification
import spock.lang.Requires

/** What a script is told about the reading of its observations. */
class ObservationFilesSpec extends ScriptSpecification {
    static final BUFR = Path.of('../engine/src/test/resources/bufr').toRealPath()

    def setup() {
        run '''
            grid lat: [50, 58], lon: [5, 15], dlat: 1, dlon: 1
            background 0
            backgroundError gaussian(length: 100.km, sigma: 2)'''
    }

    def "within: takes each station's nearest report that has a value and passes where:"() {
        when:
        def a = fromFile('''id,lat,lon,time,T|A,50,5,11:40,1|A,50,5,11:53,2|A,50,5,12:10,3|B,51,5,12:00,|B,51,5,12:30,4
                |C,52,5,11:55,5|C,52,5,12:05,6|D,53,5,12:31,7|E,54,5,12:00,-8|E,54,5,11:30,9|F,55,5,12:00,
                |SHIP,56,5,12:00,10|SHIP,57,5,12:10,11''', "time: '12:00', within: 30.minutes, where: { it.T > 0 }")

        then:
        a.observations*.value == [2d, 4d, 5d, 9d, null, 10d, 11d]
        summary.contains('6 used, 1 missing of 1970-01-01T11:30Z to 1970-01-01T12:30Z')
    }

    def 'time: is in the zone of timeZone:, and the summary shows it in UTC with each conversion'() {
        when:
        run "background 0, units: 'K'"
        def a = fromFile('id,time,lat,lon,alt (ft),T|A,2024-07-15 12:00,52,9,3,200|A,2024-07-15 14:00,52,9,3,240',
                "timeZone: 'Europe/Oslo', time: '2024-07-15 12:00', scale: 0.1, units: 'degC'")

        then:
        a.observations*.value == [293.15d]
        summary.contains('of 2024-07-15T10:00Z, elevation from ft, scaled by 0.1, converted from °C to K')
    }

    def 'stations: may be #list'() {
        given:
        folder.resolve('list.csv').toFile().text = 'id,lat,lon\nA,52,9'

        expect:
        fromFile('id,T|A,5', "stations: $list").field.at(lat: 52, lon: 9).round(9) == 4

        where:
        list << ["'list.csv'", "readTable('list.csv')", "[[id: 'A', lat: 52, lon: 9]]"]
    }

    def 'save does not replace the list of stations'() {
        given:
        folder.resolve('list.csv').toFile().text = 'id,lat,lon\nA,52,9'
        fromFile('id,T|A,5', "stations: 'list.csv'")

        expect:
        failure("save analyze(), 'list.csv'").contains('contains the declared observations')
    }

    def 'rain in mm meets a background in #units'() {
        when:
        run "background $amount, units: '$units'\nbackgroundError gaussian(length: 50.km, sigma: $amount / 2)"
        def a = fromFile('lat,lon,T (mm)|52,9,3')

        then: 'both sigmas are 1 mm, so the analysis lies halfway between 2 and 3 mm'
        (a.field.at(lat: 52, lon: 9) / amount).round(9) == 1.25

        where:
        units    | amount
        'm'      | 0.002
        'kg m-2' | 2
    }

    def 'a script is told: #cause'() {
        when:
        run before
        fromFile(rows, options)

        then:
        (err + summary).contains(cause)

        where:
        [cause, before, rows, options] << [
            ["last letter of 'T_F' is taken to mean °F", "background 12, units: 'degC'", 'lat,lon,T_F|52,9,54', ''],
            ['they are taken to be in m. But they average 3', "background 0.002, units: 'm'", 'lat,lon,T|52,9,3', ''],
            ['The sigma of B is in m, not in mm', "background 0.002, units: 'm'", 'lat,lon,T (mm)|52,9,3', ''],
            ['span 2 m, against a length of 100 km', 'grid x: [0.m, 9.m], y: [49.m, 53.m], step: 1.m',
             'x,y,T|6,50,1|8,51,2', ''],
            ['12000 m, which is impossible', 'terrain { p -> 0 }', 'lat,lon,z,T|52,9,12000,1', 'lapseRate: -6.5'],
            ["'element' has TN, TX. They are analyzed as one", '', 'lat,lon,element,T|52,9,TN,1|53,9,TX,2', ''],
            ["differs in the column 'what'", '', 'id,lat,lon,what,T|A,52,9,a,1|A,52,9,b,2|B,53,9,a,1|B,53,9,b,2', ''],
        ]
    }

    def 'a variance called var and an instrument called unit are no quantities'() {
        expect:
        fromFile('id,lat,lon,var,unit,T|A,52,9,0.5,U1,1|A,52,9,0.7,U2,2').observations*.flag == [4, 0]
        err == ''
    }

    def 'it is refused: #cause'() {
        given:
        folder.resolve('f.csv').toFile().text = 'id,lat,lon,time,parameter,value\nA,52,9,0,T,-3\nA,52,9,0,RH,85'

        expect:
        failure("observations 'f.csv', sigma: 1 $options\nanalyze()").contains(cause)

        where:
        options                             | cause
        ''                                  | "its column 'parameter' has T, RH. Choose one, such as variable: 'T'"
        ', within: 1.hours'                 | 'within: does not go with anything but a single time:'
        ', time: [0, 9], within: 1.hours'   | 'within: does not go with anything but a single time:'
        ', scale: 0'                        | 'a number other than 0'
    }

    def 'a sounding is analyzed on levels, and on one level it must be told which'() {
        given:
        def declare = "observations '$BUFR/temp.bufr', variable: 'airTemperature', sigma: 0, " +
                "time: '2024-01-15T12:00Z', within: 1.hours"

        expect:
        run("background 250\n$declare, where: { it.pressure == 500 }\nanalyze()")
                .observations[2].analysis.round(6) == 250.25
        run("""grid lat: [52, 53], lon: [14, 15], dlat: 1, dlon: 1, levels: [1000.hPa, 500.hPa]
               backgroundError gaussian(length: 100.km, sigma: 9, verticalLength: 100.hPa)
               $declare
               analyze()""").observations[0, 2]*.analysis*.round(6) == [278d, 250.25d]
    }

    @Requires({ PublicDataSpec.DATA != null })
    def 'in #name, #key has the count and the sum that ecCodes gives'() {
        when:
        def values = run("readTable('${PublicDataSpec.DATA.resolve(name)}')")*.get(key) - null

        then:
        [values.size(), values.sum().round(6)] == [count, sum as double]

        where:
        name               | key                     | count | sum
        'syn_new.bufr'     | 'airTemperature'        | 3     | 846.05
        'syn_new.bufr'     | 'nonCoordinatePressure' | 3     | 257_020
        'synop_wigos.bufr' | 'dewpointTemperature'   | 2     | 560.4
        'synop_wigos.bufr' | 'windSpeed'             | 1     | 8.2
        'temp_hires.bufr'  | 'dewpointTemperature'   | 448   | 118_064.23
        'temp_hires.bufr'  | 'pressure'              | 449   | 31_336_484
    }

    private fromFile(String rows, String options = '') {
        folder.resolve('f.csv').toFile().text = rows.tokenize('|')*.trim().join('\n')
        run "observations 'f.csv', variable: 'T', sigma: 1${options ? ', ' + options : ''}\nanalyze()"
    }

    private String getSummary() {
        out.replaceAll(/\s+/, ' ')
    }
}
