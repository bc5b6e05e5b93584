package org.analab.io.bufr

import java.nio.file.Path
import org.analab.io.FileSpecification
import org.analab.io.Inspection
import org.analab.io.table.Stations
import org.analab.io.table.TableFile
import org.analab.io.table.TableOptions

/** ecCodes wrote the files, from the values in make.py beside them. */
class BufrSpec extends FileSpecification {
    static final RAIN = 'totalPrecipitationOrTotalWaterEquivalent'

    def '#name gives its stations'() {
        given:
        def table = read(name, 'airTemperature')

        expect:
        table.collect { [it.station, it.stationOrSiteName, it.lat, it.lon, it.elevation, it.value] } == [
            ['06030', 'ALPHA', 57.1d, 9.85d, 3d, 275.15d],
            ['06041', 'BETA', 57.73d, 10.63d, 999.9d, null],
            ['10384', 'GAMMA', 52.47d, -13.4d, -2.5d, 268.4d],
        ]
        table*.time*.toString().unique() == ['2024-01-15T12:00:00Z']
        table.column('value').units() == 'K'
        table.place(2) == "${name}.bufr, message 1, subset 3"
        read(name, 'relativeHumidity')*.value == [40d, 99d, 50d]
        read(name, 'globalSolarRadiationIntegratedOverPeriodSpecified')*.value == [1200d, 3400d, 0d]

        and: 'a direction of 0 is calm or variable'
        read(name, 'u')*.value == [5d, null, 0d]

        where:
        name << ['synop-3', 'synop-3-compressed', 'synop-4', 'synop-4-compressed']
    }

    def 'sums over different periods never share a column'() {
        expect:
        ['_1h', '_6h', '_12h'].collect { read('synop-4', RAIN + it)*.value } ==
                [[0.1d, 0.4d, null], [1.5d, null, 0.2d], [null, 7d, null]]
        refusal { read('synop-4', RAIN) }.contains("Choose among ${RAIN}_6h, ${RAIN}_1h, ${RAIN}_12h")
    }

    def 'a sounding has a row for each level, where the balloon was, and none for its wind shear'() {
        given:
        def table = read('temp', 'airTemperature')

        expect:
        table.collect { [it.pressure, it.elevation, it.lat.round(9), it.lon.round(9), it.value, it.v.round(9)] } == [
            [1000d, 112d, 52.2d, 14.1d, 278d, -2d], [850d, 1450d, 52.21d, 14.12d, null, 0d],
            [500d, 5520d, 52.25d, 14.3d, 250.25d, 0d],
        ]
        table.collect { "$it.station $it.time" as String }.unique() == ['10393 2024-01-15T11:15:00Z']
        table.place(1) == 'temp.bufr, message 1, subset 1, level 2'
    }

    def 'operators change widths, scales and references, and quality marks are passed over'() {
        expect:
        read('operators', 'airTemperature')[0].with {
            [station, elevation, value, nonCoordinatePressure, windSpeed, dewpointTemperature]
        } == ['ABCD', -900d, 280.123d, 101325.4d, 3.4d, 270.5d]
    }

    def "DWD's local descriptors are known, and another centre's are named"() {
        expect:
        read('german', 'airTemperature')*.value == [274.05d]
        refusal { TableFile.read(file('x.bufr', bytes('german').tap { it[13] = 7 }), TableOptions.NONE) }
                .contains('message 1 uses the descriptor 020193, which is local to centre 7')
    }

    def 'units: converts, since the format states its own'() {
        given:
        def table = read('synop-4', 'airTemperature', units: 'degC')

        expect:
        table*.value*.round(9) == [2d, null, -4.75d]
        table.conversions() == ['converted from K to °C']
        refusal { read('synop-4', 'airTemperature', separator: ';') }.contains('is BUFR, so separator: does not apply')
    }

    def 'bulletins are read past their headings, and a broken one is left out with a warning'() {
        given:
        def heading = '\1\r\r\n001\r\r\nISMD01 EXAM 151200\r\r\n'.bytes as List
        def content = [bytes('synop-4'), bytes('synop-3')[0..99], bytes('temp')].collectMany { heading + (it as List) }

        expect:
        watched { TableFile.read(file('all', content as byte[]), TableOptions.NONE) }*.airTemperature ==
                [275.15d, null, 268.4d, 278d, null, 250.25d]
        warnings == ['all is read without 1 of its 3 messages: message 2 is truncated or damaged: it does not end ' +
                             'where it should.']
    }

    def 'a message that names the wrong version of the tables is refused, not misread'() {
        expect:
        refusal { TableFile.read(file('x', bytes(name).tap { it[at] = version }), TableOptions.NONE) }.contains(cause)

        where:
        name      | at | version | cause
        'synop-3' | 18 | 33      | 'than its descriptors describe'
        'synop-4' | 21 | 13      | 'than its descriptors describe'
    }

    def 'a message that describes endless work is refused: #cause'() {
        given:
        def three = { int number -> [number >> 16, number >> 8, number] }
        def listed = codes.collectMany { [(it.intdiv(100_000) << 6) + it.intdiv(1000) % 100, it % 1000] }
        def sections = bytes('german')[8..29] + three(7 + listed.size()) + [0, 255, 255, 0xc0] + listed +
                three(4 + data) + [0] * (1 + data)
        def message = 'BUFR'.bytes.toList() + three(sections.size() + 12) + 4 + sections + '7777'.bytes.toList()

        expect:
        refusal { TableFile.read(file('x', message as byte[]), TableOptions.NONE) }.contains(cause)

        where:
        codes                                             | data | cause
        [105_255, 104_255, 103_255, 102_255, 101_255, 201_000] | 2 | 'repeat without end'
        [102_255, 101_255, 12_101]                        | 4000 | 'limit of 50,000,000 values'
    }

    def 'inspect shows the reports and a line to read them'() {
        expect:
        with(Inspection.describe(path('temp'), [:])) {
            startsWith('temp.bufr: BUFR edition 4, 1 report in 1 message, 3 rows')
            it =~ /airTemperature +K +1 +250.25 to 278\n/
            endsWith("observations 'temp.bufr', variable: 'airTemperature', sigma: 1.0")
        }
    }

    private static Path path(String name) {
        Path.of(BufrSpec.getResource("/bufr/${name}.bufr").toURI())
    }

    private static byte[] bytes(String name) {
        path(name).toFile().bytes
    }

    private static read(Map options = [:], String name, String variable) {
        Stations.read(path(name), variable, TableOptions.of(options))
    }
}
