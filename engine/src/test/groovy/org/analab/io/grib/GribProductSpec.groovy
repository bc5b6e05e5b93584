package org.analab.io.grib

import static org.analab.io.grib.GribMessage.first
import static org.analab.io.grib.GribMessage.interval
import static org.analab.io.grib.GribMessage.second

import org.analab.core.AnalabException
import org.analab.core.Quantity
import org.analab.io.FileSpecification
import org.analab.io.Inspection
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile

/** What a GRIB message says of its statistic, its time and its member. */
class GribProductSpec extends FileSpecification {
    static final RAIN = [parameter: [1, 8], surface: [1, 0]]

    def '#plain with a statistic is #name in #units'() {
        expect:
        read(message, variable: plain).with { [it.name, it.units, it.role.name()] } == [name, units, role]

        where:
        plain    | name             | units    | role         | message
        'tprate' | 'tp'             | 'kg.m-2' | 'VALUE'      | second(*:RAIN, parameter: [1, 52], *:interval(1, 0, 6))
        'tp'     | 'tp'             | 'kg.m-2' | 'VALUE'      | second(*:RAIN, *:interval(1, 0, 6))
        null     | 'nswrf'          | 'J.m-2'  | 'VALUE'      | second(*:RAIN, parameter: [4, 9], *:interval(1, 0, 6))
        '2t'     | '2t'             | 'K'      | 'VALUE'      | second(interval(0, 0, 6))
        '2t'     | '2t_max'         | 'K'      | 'VALUE'      | second(interval(2, 0, 6))
        '2t'     | '2t_difference'  | 'K'      | 'DIFFERENCE' | second(interval(4, 0, 6))
        '2t'     | '2t_variance'    | 'K2'     | 'VALUE'      | second(interval(7, 0, 6))
        '2t'     | '2t_spread'      | 'K'      | 'ERROR'      | second(template: 2, rest: [[4, 1], [9, 1]])
        '2t'     | '2t_error'       | 'K'      | 'ERROR'      | second(process: 7)
        '2t'     | '2t_probability' | '%'      | 'VALUE'      | second(template: 5, rest: [[0, 4], [273, 4], [0, 5]])
        '2t'     | '2t_difference'  | 'K'      | 'DIFFERENCE' | first(1..6, (20): 12, (21): 5)
        '2t'     | '2t_spread'      | 'K'      | 'ERROR'      | first(1..6, (41): 1, (43): 18, (52): 0)
    }

    def 'an analysis and its error are two variables'() {
        expect:
        ['2t', '2t_error'].collect { read(second([:]), second(process: 7, values: [9] * 6), variable: it).max } ==
                [6, 9]
    }

    def 'period: chooses a sum, or makes it from two that start together'() {
        given:
        def sums = [[0, 3, 1], [0, 6, 2], [0, 6, 2], [0, 9, 7], [6, 9, 4]].collect { from, to, value ->
            second(*:RAIN, *:interval(1, from, to), values: [value] * 6)
        }
        def at = { time, hours -> read(*sums, time: "2001-02-03T$time:00Z", period: hours ?
                Quantity.seconds(3600 * hours) : null).mean }

        expect: 'a message that comes twice counts once'
        [at(21, 9), at(21, 3), at(21, 6), at(18, 3), at(18, 0)] == [7, 4, 6, 1, 2]
        refusal { at(21, 0) }.contains('has 2 periods: 9.hours, 3.hours. Choose one, such as period: 9.hours.')
        refusal { at(21, 4) }.contains('has no period 4.hours')
        Inspection.describe(file('g.grib', sums[3..4].collectMany { it as List } as byte[]), [:])
                .endsWith("variable: 'tp', period: 9.hours")
    }

    def "ECMWF's precipitation in edition 1 is summed from the start of the run"() {
        expect:
        read(first([10] * 6, (9): 228), first([40] * 6, (9): 228, (19): 24), time: '2001-02-04T12:00Z',
                period: Quantity.seconds(18 * 3600)).mean == 3
    }

    def 'edition 1 with #octets is #name at #time'() {
        expect:
        read(first(octets, 1..6)).with { [it.name, it.validTime().orElse(null)?.toString()] } == [name, time]

        where:
        octets                                                                 | name | time
        [(13): 255, (14): 255, (15): 255]                                      | '2t' | null
        [(5): 74, (26): 98]                                                    | '2t' | '2001-02-03T18:00:00Z'
        [(14): 1, (15): 1, (16): 0, (19): 24, (20): 24, (21): 113, (23): 248]  | '2t' | '2001-02-01T00:00:00Z'
    }

    def 'a seasonal forecast numbers its members in two octets'() {
        expect:
        read(*[1, 258].collect { first([it % 256 * 10] * 6, (41): 16, (50): it >> 8, (51): it % 256, (80): 0) },
                member: 258).mean == 2
    }

    def 'all the members are read as an ensemble, unless their grids differ'() {
        given:
        def ensemble = { List<byte[]> messages ->
            GridFile.ensemble(file('f.grib', messages.collectMany { it as List } as byte[]), FieldChoice.ANY)
        }
        def members = [1, 2, 6].collect { second(member: it, values: [it] * 6) }

        expect:
        ensemble(members).with { [size(), mean.max, spread.max] } == [3, 3, Math.sqrt(7)]

        when:
        ensemble(members + [second(member: 7, grid: GribMessage.latLon(40, 0, 41, 2, 64))])

        then:
        def refusal = thrown(AnalabException)
        refusal.message.contains('are on different grids')
    }

    def 'values of 32 bits keep their highest bit and their last digit'() {
        expect:
        read(first([0, 10, 20, 2**31, 4_000_000_010, 50], bytes: 4)).values as List ==
                [214_748_364.8d, 400_000_001, 5, 0, 1, 2]
    }

    def 'a message is found behind a header, and depths below the ground are depths'() {
        expect:
        read(([211, 198, 0, 0] * 1537) as byte[], second(surface: [106, 1]), second(surface: [106, 2]))
                .grid.levels().toString() == '2 depths from 1.m to 2.m'
    }

    private read(Map choice = [:], byte[]... messages) {
        GridFile.field(file('f.grib', messages.collectMany { it as List } as byte[]), FieldChoice.of(choice))
    }
}
