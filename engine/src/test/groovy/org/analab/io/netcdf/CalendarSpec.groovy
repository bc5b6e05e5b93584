package org.analab.io.netcdf

import java.time.Instant
import java.time.LocalDate
import org.analab.core.Quantity
import org.analab.io.Inspection
import org.analab.io.dataset.FileTime
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import org.analab.io.time.CfCalendar
import ucar.ma2.DataType

class CalendarSpec extends NetcdfSpecification {
    def '#count #units in the #calendar calendar is #time'() {
        expect:
        read(series([count], units, calendar)).validTime().get() == Instant.parse(time)

        where: "the dates are cftime's, or for months and CDO's numbers follow from their definition"
        count      | units                                   | calendar              | time
        59.25      | 'days since 2000-1-1'                   | 'noleap'              | '2000-03-01T06:00:00Z'
        61643.5    | 'days since 1850-01-01'                 | 'no_leap'             | '2018-11-20T12:00:00Z'
        60799.5    | 'days since 1850-01-01'                 | '360'                 | '2018-11-20T12:00:00Z'
        426        | 'days since 2001-01-01'                 | 'all_leap'            | '2002-03-01T00:00:00Z'
        60         | 'Days Since 1900-01-01'                 | 'julian'              | '1900-03-01T00:00:00Z'
        17_067_072 | 'hours since 1-1-1 00:00:0.0'           | 'standard'            | '1948-01-01T00:00:00Z'
        17_067_072 | 'hours since 1-1-1 00:00:0.0'           | 'proleptic_gregorian' | '1948-01-03T00:00:00Z'
        1          | 'days since 1582-10-04'                 | 'gregorian'           | '1582-10-15T00:00:00Z'
        90         | 'minutes since 2000-01-01 12:00 +01:00' | 'gregorian'           | '2000-01-01T12:30:00Z'
        6          | 'hours since 1992-10-8 15:15:42 -6:00'  | 'standard'            | '1992-10-09T03:15:42Z'
        0.05       | 'seconds since 1970-01-01T00:00:00Z'    | 'standard'            | '1970-01-01T00:00:00.050Z'
        -2         | 'weeks after 20000115 UTC'              | 'standard'            | '2000-01-01T00:00:00Z'
        13         | 'months since 2000-01-01'               | 'standard'            | '2001-02-01T00:00:00Z'
        706.5      | 'months since 1960-01-01'               | '360_day'             | '2018-11-16T00:00:00Z'
        20181120.5 | 'day as %Y%m%d.%f'                      | 'standard'            | '2018-11-20T12:00:00Z'
        201811.5   | 'month as %Y%m.%f'                      | 'standard'            | '2018-11-16T00:00:00Z'
    }

    def "random days agree with Java's calendars, in both directions"() {
        given:
        def random = new Random(3)
        def epoch = new FileTime(1970, 1, 1, 0)

        expect:
        (1..500).every {
            long days = random.nextInt(-700_000, 700_000)
            def mixed = new GregorianCalendar(TimeZone.getTimeZone('UTC')).tap { timeInMillis = 86_400_000L * days }
            def standard = CfCalendar.STANDARD.plus(epoch, 86_400_000L * days)
            standard == new FileTime(mixed.get(Calendar.YEAR), mixed.get(Calendar.MONTH) + 1, mixed.get(Calendar.DATE),
                    0) &&
                    CfCalendar.PROLEPTIC.plus(epoch, 86_400_000L * days).toString() ==
                    "${LocalDate.ofEpochDay(days)}T00:00Z" &&
                    CfCalendar.values().every { it.secondsBetween(epoch, it.plus(epoch, 86_400_000L * days)) ==
                            86_400L * days }
        }
    }

    def 'a calendar of 360 days has its own end of February'() {
        given:
        def file = netcdf(series(0..3, 'days since 2001-02-28', '360_day'))
        def at = { GridFile.reading(file, FieldChoice.of(time: it)) }

        expect:
        ['2001-02-28', '2001-02-29', '2001-02-30T00:00Z', '2001-03-01'].collect { at(it).field().mean } == [0, 1, 2, 3]
        at('2001-02-30').notes() == ['360_day calendar', 'for 2001-02-30T00:00Z']
        refusal { at('2001-03-02') }
                .contains('It has 2001-02-28T00:00Z, 2001-02-29T00:00Z, 2001-02-30T00:00Z, 2001-03-01')
        Inspection.describe(file, [:]).contains('360_day calendar')
    }

    def '#choice takes hour #hour'() {
        expect:
        read(series(0..23, 'hours since 2024-02-29', 'standard'), choice).mean == hour

        where:
        choice                                                | hour
        [time: '2024-02-29T12:00', timeZone: 'Europe/Oslo']   | 11
        [time: '2024-02-29T12:00Z', timeZone: 'Europe/Oslo']  | 12
        [time: '2024-02-28 23:00', timeZone: '-05:00']        | 4
        [time: '2024-03-01 00:00', timeZone: 'Asia/Tokyo']    | 15
        [time: '2024-02-29 02:00']                            | 2
    }

    def 'a forecast length is added to the start of the run, and not to a valid time: #name'() {
        expect:
        read(*:LAT_LON, T: [over: 't forecast_period lat lon', values: 1..6],
                t: [over: 't', values: [12], units: 'hours since 2018-11-20', standard_name: name],
                forecast_period: [over: 'forecast_period', values: [12], units: 'hours'])
                .validTime().get() == Instant.parse(time)

        where:
        name                      | time
        'time'                    | '2018-11-20T12:00:00Z'
        'forecast_reference_time' | '2018-11-21T00:00:00Z'
    }

    def 'bounds and cell methods give the period, and sums from one start give their difference'() {
        given:
        def file = netcdf(*:LAT_LON,
                T: [over: 't lat lon', values: [2] * 6 + [7] * 6, cell_methods: 'area: mean t: sum'],
                t: [over: 't', values: [6, 24], units: 'hours since 2024-01-01', bounds: 'ends'],
                ends: [over: 't two', values: [0, 6, 0, 24]])
        def over = { GridFile.reading(file, FieldChoice.of(time: '2024-01-02', period: Quantity.seconds(3600 * it))) }

        expect:
        [24, 18].collect { over(it).field().mean } == [7, 5]
        over(18).notes() == ['accumulation', 'over 18 hours']
        refusal { over(6) }.contains('has no period 6.hours. It has 24.hours.')
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { read(series([1], units, calendar), choice) }.contains(cause)

        where:
        units                   | calendar   | choice                                      | cause
        'days since 2000-1-1'   | 'martian'  | [:]                                         | "the calendar 'martian'"
        'days since 2001-2-30'  | 'noleap'   | [:]                                         | "their units are 'days since 2001-2-30'"
        'moons since 2000-1-1'  | 'standard' | [:]                                         | "their units are 'moons"
        'day as %Y%m%d.%f'      | 'standard' | [:]                                         | "their units are 'day as"
        'days since 2000-1-1'   | 'standard' | [timeZone: 'UTC']                           | 'neither is given'
        'days since 2000-1-1'   | 'standard' | [time: '2000-01-02', timeZone: 'Atlantis']  | "timeZone: cannot be 'Atlantis'"
        'days since 2000-1-1'   | 'standard' | [period: 6]                                 | 'like period: 6.hours'
        'days since 2000-1-1'   | 'standard' | [period: Quantity.seconds(60)]              | 'It has no periods'
    }

    def 'a time that cannot be checked gives a warning'() {
        expect:
        read(series([5], 'steps', 'standard'), [time: '2000-01-01']).mean == 0
        warnings == ["'T' in f.nc has no time that can be read, so time: is not checked."]
    }

    /** Each field holds the index of its time. */
    private static Map series(List counts, String units, String calendar) {
        [*:LAT_LON, T: [over: 't lat lon', values: counts.indices.collectMany { [it] * 6 }],
         t: [over: 't', values: counts, units: units, calendar: calendar, type: DataType.DOUBLE]]
    }
}
