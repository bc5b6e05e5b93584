package org.analab.io.table

import org.analab.core.Table
import org.analab.io.FileSpecification
import org.analab.io.Inspection

/** The layouts imitate those of data centres. The values are invented. */
class TableHabitsSpec extends FileSpecification {
    static final LONG = '''\
        id,lat,lon,parameter,value,unit
        A,1,2,temperature,-3,degC
        A,1,2,pressure,999.9,hPa
        A,1,2,weather,fog,
        B,3,4,temperature,999.9,degC
        B,3,4,pressure,1001,hPa'''.stripIndent(true)

    def 'the units of a coordinate count: #content'() {
        expect:
        watched { read(content.replace('|', '\n'), variable) }[0][column].round(3) == expected
        warnings == []

        where:
        content                                           | variable | column      | expected
        'lat (°S),lon (°W)|33.9,70.7'                     | null     | 'lat'       | -33.9d
        'lat_N,lon_west|33.9,70.7'                        | null     | 'lon'       | -70.7d
        'LON(east),LAT(north),ALT(m)|-93.2,42.1,2'        | null     | 'lon'       | -93.2d
        'lat [rad],lon [rad]|0.5,1'                       | null     | 'lat'       | 28.648d
        'x (deg),y (deg)|6.5,51'                          | null     | 'lat'       | 51d
        'x (mi),y (mi)|2,1'                               | null     | 'x'         | 3218.688d
        'lat,lon,elevation|deg,deg,ft MSL|40,-74,1200'    | null     | 'elevation' | 365.76d
        'lat,lon,elevation (cm)|40,-74,12000'             | null     | 'elevation' | 120d
        'lat,lon,pres|degrees_north,deg,decibar|4,1,1500' | null     | 'pressure'  | 150_000d
        'x,wind_direction,wind_speed|m,rad,m/s|0,4.7124,10' | 'u'    | 'value'     | 10d
    }

    def 'the units of #heading are "#units"'() {
        expect:
        read("x,$heading\n0,1", heading).column('value').units() == units

        where:
        heading           | units
        'P (inHg)'        | 'inHg'
        'rr (0.1 mm)'     | '0.1 mm'
        'q [kg kg-1]'     | 'kg kg-1'
        'rate_mm/h'       | 'mm/h'
        'T (0.1 m)'       | ''
        'T (850 hPa)'     | ''
        'rr (24h)'        | ''
        'SW_in'           | ''
    }

    def 'a doubt is pointed out: #cause'() {
        when:
        watched { read(content.replace('|', '\n'), 'T', *:options) }

        then:
        warnings*.contains(cause) == [true]

        where:
        content                             | options         | cause
        'x,T (kt)|0,10'                     | [units: 'm/s']  | "gives 'T' in knots, but units: says 'm/s'"
        'x,T_K|0,10'                        | [units: 'degC'] | "gives 'T_K' in K, but units: says 'degC'"
        'x,T (0.1 degC)|0,10'               | [scale: 0.1]    | 'scales it a second time'
        'x,elev,T|m,m AGL,K|0,5,1'          | [:]             | "are 'm AGL', which are not known"
        'lat,lon (°W),T|1,-70,1'            | [:]             | 'and its numbers are negative'
        'x,elev,T|0,999284,1|1,5,1|2,9,1'   | [:]             | 'line 2: the elevation of 999284 m is impossible'
    }

    def 'among #cells the values are #expected'() {
        expect:
        read("x,$heading\n" + cells.tokenize().collect { "0,$it\n" }.join(), heading, *:options)*.value ==
                expected.collect { it as Double }

        where:
        heading | cells                | options       | expected
        'PRCP'  | '0.12 99.99 0.00'    | [:]           | [0.12, null, 0]
        'ATMP'  | '11.1 999.0'         | [:]           | [11.1, null]
        'WVHT'  | '99.00 99.00 99.00'  | [:]           | [null, null, null]
        'PRES'  | '1015.2 999.0 9999'  | [:]           | [1015.2, 999, null]
        'RH'    | '40 99 999'          | [:]           | [40, 99, null]
        'rr'    | '4 99'               | [missing: []] | [4, 99]
        'TMAX'  | '56 -9999 -11'       | [scale: 0.1]  | [5.6, null, -1.1]
    }

    def "99 stays in a script's rows, and in columns other than the variable"() {
        expect:
        Stations.of(Table.of([[x: 0, T: 1], [x: 1, T: 99]]), 'T', TableOptions.NONE)*.value == [1d, 99d]
        read('x,elev,T\n0,99,1\n1,3,1', 'T')*.elevation == [99d, 3d]
    }

    def "ISD's cells give #variable"() {
        given:
        def table = read('''\
            "STATION","LATITUDE","LONGITUDE","WND","TMP","SLP"
            "1","41.53","-93.65","270,1,N,0051,1","+0056,1","10201,1"
            "2","41.99","-93.62","999,9,C,0000,1","+9999,9","99999,9"
            "3","42.55","-92.40","999,9,V,0020,1","-0011,5","09990,1"
            "4","42.05","-92.90","090,1,N,0031,7","+0400,3","10211,2"'''.stripIndent(true), variable)

        expect:
        table*.value == values
        table.column('value').units() == units
        table*.SLP_quality == ['1', '9', '1', '2']

        where:
        variable | units  | values
        'TMP'    | 'degC' | [5.6d, null, -1.1d, null]
        'SLP'    | 'hPa'  | [1020.1d, null, 999d, 1021.1d]
        'u'      | 'm/s'  | [5.1d, 0d, null, null]
    }

    def 'the variable chooses the rows of a long table, with their units and their own missing marks'() {
        expect:
        read(LONG, 'temperature').with { [it*.value, column('value').units(), place(1)] } ==
                [[-3d, null], 'degC', 't.csv, line 5']
        read(LONG, 'pressure')*.value == [999.9d, 1001d]
        Inspection.describe(file('t.csv', LONG), [:]).contains("variable: 'temperature'")
    }

    def 'a heading in another case serves where nothing else could be meant'() {
        expect:
        read('lat,lon,t (K)\n1,2,3', 'T').with { [it*.value, conversions()] } == [[3d], ["from the column 't'"]]
        read('x,U,DD,FF\n0,80,270,4', 'u')*.value == [4d]
    }

    def 'a list gives the stations their positions, whatever became of their leading zeros'() {
        given:
        def list = file('list.csv', 'Nr;B;L;alt (ft);coast\n1048;51,1;13,7;1000;1\n7;50;8;0;0\n7;50;8;0;0')
        def options = [stations: list, columns: [station: 'Nr', lat: 'B', lon: 'L']]

        expect:
        watched { read('id,T\n007,1\n01048,2\nX,3', 'T', *:options) }.collect {
            [it.station, it.lat, it.elevation, it.coast, it.value]
        } == [['007', 50d, 0d, 0d, 1d], ['01048', 51.1d, 304.8d, 1d, 2d], ['X', null, null, null, 3d]]
        warnings == ['list.csv lacks 1 station of t.csv: X.']
    }

    def 'a list is refused: #cause'() {
        expect:
        refusal { read('id,T\nA,1', 'T', stations: file('list.csv', list)) }.contains(cause)

        where:
        list                       | cause
        'id,lat,lon\nA,1,2\nA,1,3' | "'A' has two positions: at list.csv, line 2 and at list.csv, line 3"
        'id,lat,lon\nB,1,2'        | 'No station of t.csv is in list.csv: one has A, and the other B'
        'lat,lon\n1,2'             | 'list.csv has no such column'
        'id,B,L\nA,1,2'            | 'list.csv has no positions'
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { read(content, variable) }.contains(cause)

        where:
        content                              | variable | cause
        'lat,lon,Temp\n1.5,2.5,"+0056,1"'    | 'Temp'   | "'+0056,1' in column 'Temp' is not a number"
        'lat (km),lon (km),T\n1,2,3'         | 'T'      | "are 'km', so it cannot be the lat"
        'x,t (s),q\n1,2,3'                   | 'T'      | "no column 'T'"
        'x,t,temp\n1,2,3'                    | 'T'      | "no column 'T'"
        'x,Ta,TA\n1,2,3'                     | 'ta'     | 'Choose among Ta, TA'
        'time,x,T\nyr,m,K\n2018.5,0,1'       | 'T'      | "their units are 'yr'"
        LONG                                 | 'temp'   | 'The choices are temperature, pressure, weather'
    }

    private read(Map options = [:], String content, String variable) {
        Stations.read(file('t.csv', content), variable, TableOptions.of(options))
    }
}
