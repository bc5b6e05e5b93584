package org.analab.io.time

import java.time.Instant
import java.time.LocalDateTime
import org.analab.io.FileSpecification

class TimesSpec extends FileSpecification {
    def '#time is 18 March 1995, 15 UTC'() {
        expect:
        Times.parse(time) == Instant.parse('1995-03-18T15:00:00Z')

        where:
        time << [
            '1995-03-18T15:00Z', '1995-03-18 15:00:00', '1995-03-18T15', '1995-03-18T15Z', '1995-03-18 15 UTC',
            '1995-03-18T16:00:00.000+01:00', '1995-03-18 10:00 -0500', '1995/3/18 15:00', '1995-03-18_15:00:00',
            '1995031815', 199503181500L, '19950318T150000Z', '19950318 1500', '18.03.1995 15:00', '18/03/1995 15.00',
            '3/18/1995 3:00 PM', '3/18/95 15:00', '18 Mar 1995 15:00', '18-MAR-95 15:00', 'March 18, 1995 3 pm',
            'Sat, 18 Mar 1995 15:00:00 GMT', 795538800, '795538800000', LocalDateTime.of(1995, 3, 18, 15, 0),
        ]
    }

    def 'midnight may be 24:00'() {
        expect:
        Times.parse('1995-03-17T24:00') == Times.parse('1995-03-18')
    }

    def '#time is refused'() {
        expect:
        refusal { Times.parse(time) }.contains(cause)

        where:
        time               | cause
        '01/02/2024'       | 'the day or the month first'
        '24-02-01'         | 'its year first or last'
        '2023-02-29'       | 'not in the calendar'
        '2023131812'       | 'not in the calendar'
        '2023-02-01T25:00' | 'no valid time of day'
        'noon'             | 'not in a known format'
    }
}
