package org.analab.io.table

import java.time.LocalDateTime
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream
import org.analab.core.Table
import org.analab.io.FileSpecification

class TableTimesSpec extends FileSpecification {
    static final OSLO = [timeZone: 'Europe/Oslo']

    def '#cells under #header is #expected'() {
        expect:
        watched { times("$header;x\n" + cells.tokenize('|').collect { "$it;0\n" }.join(), *:options) } ==
                expected.tokenize()
        warnings == []

        where:
        [header, cells, options, expected] << [
            ['time', '18/03/95 03:00', [timeFormat: 'dd/MM/yy HH:mm'], '1995-03-18T03:00'],
            ['time', '18/3/95 3:00|18/3/05 24:00', [timeFormat: 'dd/MM/yyyy HH:mm'],
             '1995-03-18T03:00 2005-03-19T00:00'],
            ['date', '03.1995', [timeFormat: 'MM.yyyy'], '1995-03-01T00:00'],
            ['date', '950318|050318', [:], '1995-03-18T00:00 2005-03-18T00:00'],
            ['date;hour', '20181120;12.25|20181120;12.50', [:], '2018-11-20T12:15 2018-11-20T12:30'],
            ['date;hour', '20181120;12.10|20181120;12.50', [:], '2018-11-20T12:10 2018-11-20T12:50'],
            ['date;time', '2018-11-20 00:00:00;12:30', [:], '2018-11-20T12:30'],
            ['time (hr)', '1.5', [:], '1970-01-01T01:30'],
            ['time (days since 1950-01-01)', '25160.5', [:], '2018-11-20T12:00'],
            ['time (days since 1950-01-01)', '25160.5', OSLO, '2018-11-20T11:00'],
            ['time (hours since 1-1-1 00:00:0.0)', '17067072', [:], '1948-01-01T00:00'],
            ['time', '2018-07-01 12:00|2018-07-01 12:00Z', OSLO, '2018-07-01T10:00 2018-07-01T12:00'],
        ]
    }

    def '#cell does not fit #format'() {
        expect:
        refusal { times("time;x\n$cell;0", timeFormat: format) }.contains("line 2: the time '$cell' does not fit")

        where:
        cell                  | format
        '31/02/1995 03:00'    | 'dd/MM/yyyy HH:mm'
        '18/03/1995 03:00'    | 'dd/MM/yyyy hh:mm'
        '18/03/1995 03:00:00' | 'dd/MM/yyyy HH:mm:SS'
    }

    def 'the order of the rows settles the repeated hour of autumn: #order'() {
        given:
        def clocks = ['01:30', '02:00', '02:30', '02:00', '02:30', '03:00']
        def utc = ['27T23:30', '28T00:00', '28T00:30', '28T01:00', '28T01:30', '28T02:00']
        def rows = arrange([0..5, ['A', 'B']].combinations())

        expect:
        watched { times('id;time;x\n' + rows.collect { i, id -> "$id;2018-10-28 ${clocks[i]};0\n" }.join(), *:OSLO) } ==
                rows.collect { i, id -> '2018-10-' + utc[i] }
        warnings == []

        where:
        order          | arrange
        'by station'   | { it }
        'by time'      | { it.sort { row -> row[0] } }
        'latest first' | { it.reverse() }
    }

    def 'a time that cannot be settled is pointed out: #cause'() {
        when:
        watched { times("$heading;x\n$cell;0", *:OSLO) }

        then:
        warnings*.contains(cause) == [true]

        where:
        heading | cell               | cause
        'time'  | '2018-10-28 02:30' | 'line 2: the time comes twice in Europe/Oslo'
        'time'  | '2018-03-25 02:30' | 'line 2: the time does not exist in Europe/Oslo'
        'date'  | '180320'           | "such as '180320', are taken as seconds"
    }

    def "timeZone: holds for a script's own times, and for time:"() {
        given:
        def options = TableOptions.of(OSLO)
        def noon = LocalDateTime.of(2024, 7, 15, 12, 0)

        expect:
        [Stations.of(Table.of([[x: 0, time: noon]]), null, options)[0].time, options.time(noon),
         options.time('2024-07-15 12:00'), options.time('2024-07-15T10:00Z'),
         TableOptions.of(*:OSLO, timeFormat: 'HH dd/MM/yy').time('12 15/07/24')]*.toString().unique() ==
                ['2024-07-15T10:00:00Z']
        refusal { options.time('2018-10-28 02:30') }.contains("comes twice in Europe/Oslo")
    }

    def 'in a workbook, #cells with the formats #formats is #expected'() {
        expect:
        Stations.read(workbook(headings, cells, formats), 'T', TableOptions.NONE)[0]
                .with { [time.toString(), value] } == [expected + ':00Z', 4.5d]

        where:
        headings      | cells                        | formats                          | expected
        'date time T' | [43_424, 1, 4.5]             | [14, 20, 0]                      | '2018-11-21T00:00'
        'date time T' | [43_424, 0.5, 4.5]           | [14, 46, 0]                      | '2018-11-20T12:00'
        'date time T' | [43_424, 1, 4.5]             | ['d-mmm-yy', '[hh]:mm', '0.0']   | '2018-11-21T00:00'
        'time T'      | [43_424, 4.5]                | [31, 2]                          | '2018-11-20T00:00'
        'time T'      | ['2018-11-20T12:00:00', 4.5] | [22, 0]                          | '2018-11-20T12:00'
        'time T'      | [43_424.5, 4.5]              | ['h:mm', '_-* #,##0.00\\ _D_M_-'] | '2018-11-20T12:00'
    }

    private List<String> times(Map options = [:], String content) {
        Stations.read(file('t.csv', content), null, TableOptions.of(options))*.time*.toString()*.take(16)
    }

    /** A format is built in if it is a number, and a cell of text is a date in ISO 8601. */
    private workbook(String headings, List cells, List formats) {
        def ids = formats.withIndex().collect { format, i -> format instanceof String ? 164 + i : format }
        def each = { List items, Closure xml -> items.withIndex().collect(xml).join() }
        def relation = { id, type, target -> /<Relationship Id="$id" Type="x\/$type" Target="$target"\/>/ }
        def part = { name, type ->
            /<Override PartName="\/xl\/${name}.xml" ContentType="application\/vnd.openxmlformats-officedocument./ +
                    /spreadsheetml.${type}+xml"\/>/
        }
        def parts = [
            '[Content_Types].xml': "<Types>${part('workbook', 'sheet.main')}${part('styles', 'styles')}</Types>",
            'xl/workbook.xml': '<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/' +
                    'relationships"><sheets><sheet name="S" sheetId="1" r:id="a"/></sheets></workbook>',
            'xl/_rels/workbook.xml.rels': "<Relationships>${relation('a', 'worksheet', 's.xml')}</Relationships>",
            'xl/styles.xml': '<styleSheet><numFmts>' +
                    each(formats) { f, i ->
                        f instanceof String ? /<numFmt numFmtId="${ids[i]}" formatCode="$f"\/>/ : ''
                    } +
                    '</numFmts><cellXfs>' + each(ids) { id, i -> /<xf numFmtId="$id"\/>/ } + '</cellXfs></styleSheet>',
            'xl/s.xml': '<worksheet><sheetData><row r="1">' +
                    each(headings.tokenize()) { h, i ->
                        /<c r="${'ABC'[i]}1" t="inlineStr"><is><t>$h<\/t><\/is><\/c>/
                    } +
                    '</row><row r="2">' + each(cells) { v, i ->
                        /<c r="${'ABC'[i]}2" s="$i" t="${v instanceof String ? 'd' : 'n'}"><v>$v<\/v><\/c>/
                    } + '</row></sheetData></worksheet>',
        ]
        folder.resolve('b.xlsx').tap { path ->
            new ZipOutputStream(path.toFile().newOutputStream()).withCloseable { zip ->
                parts.each { name, xml ->
                    zip.putNextEntry(new ZipEntry(name))
                    zip.write(xml.toString().getBytes('UTF-8'))
                }
            }
        }
    }
}
