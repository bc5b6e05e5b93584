package org.analab.io.table

import java.time.Instant
import org.analab.core.Quantity
import org.analab.core.Table
import org.analab.io.FileSpecification

class StationsSpec extends FileSpecification {
    def 'the usual names are known: #header'() {
        expect:
        read("$header\n007,56.5,14,120,3")[0].with { [station, lat, lon, elevation, value] } ==
                ['007', 56.5d, 14d, 120d, 3d]

        where:
        header << [
            'stn,LAT,LON,ELEV,T', 'ID,Latitude,Longitude,Height,T', 'Station ID,lat_deg,long,alt (m),T',
            'sourceId,latitude [degrees_north],lng,z,T', 'name,Lat.,Long.,Elevation m,T',
        ]
    }

    def 'columns: names the others, and the own columns stay'() {
        expect:
        read('Nr,B,L,lat,T\n01,56.5,14,0,3', columns: [station: 'Nr', lat: 'B', lon: 'L'])[0] ==
                [Nr: '01', B: 56.5d, L: 14d, lat: 56.5d, T: 3d, station: '01', lon: 14d, value: 3d]
    }

    def 'a block and a station make a WMO number'() {
        expect:
        read('block,station,x,T\n6,30,0,1\n10,384,0,1\n,5,0,1')*.station == ['06030', '10384', '5']
    }

    def '#lat and #lon are a position'() {
        expect:
        read("lat;lon;T\n$lat;$lon;1")[0].with { [it.lat, it.lon] } == degrees

        where:
        lat            | lon          | degrees
        '56.5N'        | '14.25 E'    | [56.5d, 14.25d]
        'S56,5'        | '14,25°W'    | [-56.5d, -14.25d]
        '56°30\'00"N'  | '-0:15'      | [56.5d, -0.25d]
        '31'           | '-99.9'      | [31d, -99.9d]
        '-999'         | '999.9'      | [null, null]
        'NA'           | '350'        | [null, 350d]
    }

    def '"#mark" is missing, in the value and in the height'() {
        expect:
        read("x,elev,T\n0,$mark,$mark\n1,12,3")[0].with { [elevation, value, T] } == [null] * 3

        where:
        mark << ['', 'NA', 'NaN', 'n/a', '#N/A', 'null', '-', '/////', '-999', '-999.0', '-9999', '-99.9', '9.96921e36']
    }

    def 'a mark that could be a value is one among its like'() {
        expect:
        read('x,T\n0,999.9\n1,1003')*.value == [999.9d, 1003d]
        read('x,y,T\n-999,5,1\n-999,-999,1')*.x == [-999d, null]
    }

    def 'missing: adds marks, or removes the usual ones'() {
        expect:
        read('x,T\n0,-88\n1,keine\n2,-999\n3,4', missing: [-88, 'keine'])*.value == [null, null, null, 4d]
        read('x,T\n0,-999', missing: [])*.value == [-999d]
    }

    def 'positions come in metres and hectopascals'() {
        expect:
        read('x (km),y [km],elev_ft,pres_Pa,level (km),T\n1.5,2,1000,85000,3,1')[0].with {
            [x, y, elevation, pressure, level]
        } == [1500d, 2000d, 304.8d, 850d, 3000d]
    }

    def 'the variable is no coordinate'() {
        expect:
        !Stations.read(file('t.csv', 'x,z\n1,5500'), 'z', TableOptions.NONE).has('elevation')
    }

    def 'times are read from #header'() {
        expect:
        read("$header;x;T\n$cells;0;1", *:options)*.time == [Instant.parse('1995-03-04T03:30:00Z')]

        where:
        header                       | cells                 | options
        'valid'                      | '1995-03-04 03:30'    | [:]
        'Date;Time'                  | '04.03.1995;3:30'     | [:]
        'date;time'                  | '19950304;330'        | [:]
        'date;hour;minute'           | '1995-03-04;3;30'     | [:]
        'year;month;day;hour;minute' | '1995;3;4;3;30'       | [:]
        'time'                       | '04/03/1995 03:30'    | [timeFormat: 'dd/MM/yyyy HH:mm']
        'when'                       | '1995-03-04T04:30'    | [timeZone: 'Europe/Oslo', columns: [time: 'when']]
    }

    def 'the tables of #source are read as they come'() {
        expect:
        read(content)[0].with { [station, time?.toString(), lat, value] } == ['0042', time, 56.5d, 3d]

        where:
        source          | time                   | content
        'buoy centres'  | '1995-03-04T03:30:00Z' | '''#STN LAT LON YYYY MM DD hh mm WDIR T
                                                      #text deg deg yr mo day hr mn degT degC
                                                      0042 56.5 14 1995 03 04 03 30 MM 3.0'''
        'data servers'  | '1995-03-04T03:30:00Z' | '''station,time,latitude,longitude,T
                                                      ,UTC,degrees_north,degrees_east,degree_C
                                                      0042,1995-03-04T03:30:00Z,56.5,14,3'''
        'monthly means' | '1995-03-01T00:00:00Z' | 'id,year,month,lat,lon,min,T\n0042,1995,3,56.5,14,-8,3'
        'R'             | null                   | '"id" "lat" "lon" "T"\n' + (1..3).collect { /"$it" "0042" 56.5 14 3/ }.join('\n')
        'pandas'        | null                   | ',id,lat,lon,T\n0,0042,56.5,14,3.0'
    }

    def 'one row may settle the order of day and month for all'() {
        expect:
        read('time x T\n03/04/1995 00:00 0 1\n03/14/1995 00:00 0 1')*.time*.toString()*.take(10) ==
                ['1995-03-04', '1995-03-14']
    }

    def 'u and v follow from where the wind comes from'() {
        given:
        def winds = file('t.csv', 'x,wind_direction,wind_speed (kt)\n0,270,10\n0,360,10\n0,990,4\n0,,0')
        def (u, v) = ['u', 'v'].collect { Stations.read(winds, it, TableOptions.NONE) }

        expect:
        u*.value*.round(12) == [10d, 0d, null, 0d]
        v*.value*.round(12) == [0d, -10d, null, 0d]
        u.column('value').units() == 'knots'
    }

    def 'a script may give numbers, text and quantities'() {
        given:
        def rows = [
            [id: 7, x: Quantity.km(2), level: Quantity.hectopascals(850), time: Instant.EPOCH, T: 1.5G, group: '01'],
            [id: "S${2}", x: Quantity.metres(5), time: '1970-01-02', T: '2.5'],
            [x: Quantity.metres(6), T: -999],
        ]
        def stations = Stations.of(Table.of(rows), 'T', TableOptions.NONE)

        expect:
        stations.collect { [it.station, it.x, it.level, it.time?.epochSecond, it.value, it.group] } == [
            ['7', 2000d, 850d, 0, 1.5d, '01'], ['S2', 5d, null, 86_400, 2.5d, null], [null, 6d, null, null, null, null],
        ]
        stations.column('level').units() == 'hPa'
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { read(content, *:options) }.contains(cause)

        where:
        content                          | options                 | cause
        'lat,lon,T\n1,2,3\n1,2,3..5'     | [:]                     | "line 3: '3..5' in column 'T' is not a number"
        'lat,lon,T\n1,2,Infinity'        | [:]                     | "'Infinity' in column 'T' is not a number"
        'lat,lon,T\n1,2,3\n95,120,3'     | [:]                     | "line 3: '95' in column 'lat' is not a latitude"
        'lat,lon,T\n-100,40,3\n-99,41,3' | [:]                     | "look swapped: try columns: [lat: 'lon', lon: 'lat']"
        'lat,lon,T\n14E,2,3'             | [:]                     | "'14E' in column 'lat' is not a latitude"
        'lat,lon,Ta\n1,2,3'              | [:]                     | "Did you mean 'Ta'?"
        'lat,lon,T\n1,2,3'               | [columns: [lta: 'lat']] | "Did you mean 'lat'?"
        'lat,lon,T\n1,2,3'               | [decimal: 'comma']      | "decimal: cannot be 'comma'"
        'time,x,T\n01/02/2024,1,2'       | [:]                     | 'could have the day or the month first. Say how'
    }

    private read(Map options = [:], String content) {
        Stations.read(file('t.csv', content), 'T', TableOptions.of(options))
    }
}
