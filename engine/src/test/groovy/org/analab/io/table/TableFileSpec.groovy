package org.analab.io.table

import java.time.LocalDateTime
import java.util.zip.GZIPOutputStream
import org.analab.io.FileSpecification
import org.analab.io.Inspection

class TableFileSpec extends FileSpecification {
    static final CLEAN = 'station,lat,lon,T\n007,56.5,14.25,-3.5\nMalmö C,55.5,13,1200\n'
    static final ROWS = [
        [station: '007', lat: 56.5d, lon: 14.25d, T: -3.5d], [station: 'Malmö C', lat: 55.5d, lon: 13d, T: 1200d],
    ]

    def '#dialect gives the same table'() {
        expect:
        watched { read(content) } == ROWS
        warnings == []

        where:
        dialect                | content
        'clean'                | CLEAN
        'semicolons'           | CLEAN.replace(',', ';')
        'decimal commas'       | CLEAN.replace(',', ';').replace('.', ',').replace('1200', '1.200')
        'tabs, decimal commas' | CLEAN.replace(',', '\t').replace('.', ',').replace('1200', '1 200,0')
        'aligned columns'      | '  station  lat lon\tT\n 007  56.5  14.25 -3.5 \n"Malmö C" 55.5 13 1.2E3'
        'blanks, commas'       | 'station lat lon T\n007 56,5 14,25 -3,5\n"Malmö C" 55,5 13 1200'
        'padded cells'         | CLEAN.replace(',', ' , ')
        'quotes'               | '"station","lat","lon","T"\n"007","56,5","14,25","-3,5"\n"Malmö C","55,5",13,1200'
        'grouped thousands'    | CLEAN.replace('1200', '"1,200"').replace('-', '−')
        'text formulas'        | CLEAN.replace('007', '="007"')
        'CR LF'                | CLEAN.replace('\n', '\r\n')
        'CR'                   | CLEAN.replace('\n', '\r')
        'UTF-8 with its mark'  | '\ufeff' + CLEAN
        'UTF-16'               | CLEAN.getBytes('UTF-16')
        'unmarked UTF-16'      | CLEAN.getBytes('UTF-16LE')
        'Windows-1252'         | CLEAN.getBytes('windows-1252')
        'gzip'                 | gzipped(CLEAN.getBytes('UTF-8'))
        'titles'               | 'sep=,\nReports of 18 March, by lat and lon\nRows,2,,\n\n' + CLEAN
        'comments, gaps'       | '# made; by hand\n' + CLEAN.replace('-3.5\n', '-3.5\n# BAD,1,2,3\n\n,,,\n') + '\n\n'
        'a commented header'   | '# ' + CLEAN
        'trailing separators'  | CLEAN.replace('\n', ',\n')
        'two files joined'     | CLEAN.replace('Malmö', 'station,lat,lon,T\nMalmö')
        'units in the header'  | CLEAN.replace('lat,lon,T', 'lat [deg],lon (°E),T (°C)')
        'a units row'          | CLEAN.replace('T\n', 'T\n,deg,deg,degC\n')
    }

    def 'units come from #header'() {
        expect:
        Stations.read(file('t.csv', "$header\n1,2,3"), variable, TableOptions.NONE).column('value').units() == units

        where:
        header                     | variable | units
        'lat,lon,T (°F)'           | 'T'      | 'degF'
        'lat,lon,T [K]'            | 'T [K]'  | 'K'
        'lat,lon,t2m_K'            | 't2m_K'  | 'K'
        'lat,lon,mean_sea_Pa'      | 'mean_sea' | 'Pa'
        'lat,lon,P\ndeg,deg,[mb]'  | 'P'      | 'hPa'
        'lat,lon,T (2m)'           | 'T (2m)' | ''
    }

    def 'a row knows its line, past titles, comments and cells of two lines'() {
        expect:
        read('Title\r\n\r\nname,lat,lon\r\n"A ""1""\r\nB",1,2\r\n# note\r\nC,3,4').with {
            [it[0].name, place(0), place(1)]
        } == ['A "1"\r\nB', 't.csv, line 4', 't.csv, line 7']
    }

    def 'numbers are read to the last bit'() {
        given:
        def random = new Random(1)
        def texts = (1..2000).collect { new BigDecimal(random.nextLong() >> random.nextInt(60)).movePointLeft(it % 19) }

        and:
        def cells = texts.collectMany { [it.toPlainString(), String.format(Locale.ROOT, '%.9e', it)] }

        expect:
        read('x\n' + cells.join('\n'), missing: []).numbers('x') as List == cells.collect { Double.parseDouble(it) }
    }

    def 'options settle what the file leaves open'() {
        expect:
        read(content, *:options) == [[x: 1234d, T: 5d]]

        where:
        content                         | options
        'x\tT\n1,234\t5'                | [decimal: '.']
        '1234 5'                        | [header: ['x', 'T']]
        'X,Temp\n1234,5'                | [header: ['x', 'T']]
        'x:T\n1234:5'                   | [separator: ':']
        'x,T\n1234,5'.getBytes('IBM037') | [encoding: 'IBM037']
    }

    def 'two encodings may be mixed, and a foreign one is pointed out'() {
        expect:
        read([*'id,x\nÆrø,1\n'.getBytes('UTF-8'), *'Åre,2'.getBytes('windows-1252')] as byte[])*.id == ['Ærø', 'Åre']
        watched { read('id,x\nМосква,1'.getBytes('windows-1251')) }
        warnings*.contains('encoding:') == [true]
    }

    def '#name in #charset is #verdict'() {
        when:
        watched { read("id,x\n$name,1".getBytes(charset)) }

        then:
        warnings.any { it.contains('encoding:') } == (verdict == 'pointed out')

        where:
        name                 | charset        | verdict
        'Уфа'                | 'windows-1251' | 'pointed out'
        'Αθήνα'              | 'windows-1253' | 'pointed out'
        'Łódź'               | 'windows-1250' | 'pointed out'
        'Wrocław'            | 'ISO-8859-2'   | 'pointed out'
        'Braşov'             | 'windows-1250' | 'pointed out'
        '東京'               | 'Shift_JIS'    | 'pointed out'
        'Conceição Hyvinkää' | 'windows-1252' | 'taken as it is'
        'm³s ºC °C µg Nº 1ª' | 'windows-1252' | 'taken as it is'
        'Sauðárkrókur Þórshöfn' | 'windows-1252' | 'taken as it is'
    }

    def 'a short row is filled up, with a warning'() {
        expect:
        watched { read('lat,lon,T\n1,2,3\n4,5\n6,7,8') }*.T == [3d, null, 8d]
        warnings*.contains('1 row with fewer cells than its header, first on line 3') == [true]
    }

    def 'a comment that could be a station is pointed out'() {
        expect:
        watched { read('id,x\n#7,1\n"#8",2') }*.id == ['#8']
        warnings*.contains('line 2 starts with # and is taken as a comment') == [true]
    }

    def 'columns of one name are told apart'() {
        expect:
        read('lat,lon,T,T\n1,2,3,4').columnNames() == ['lat', 'lon', 'T_3', 'T_4']
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { read(content) }.contains(cause)

        where:
        content                                 | cause
        ''                                      | 't.csv is empty'
        '1,2,3\n4,5,6'                          | 'no header row'
        'lat,lon,T\n1,2,3\n1,2,3,5\n1,2,3'      | 'line 3 has 4 cells between commas, but the header has 3'
        'lat lon T\n1 2 3\n1 2\n1 2 3'          | 'line 3 has 2 cells between blanks'
        'lat,lon,T\n1,2,3\n1,"2,3\n4,5,6'       | 'line 3 has a quotation mark that is not closed'
        'x\tT\n1,234\t5'                        | "line 2: the comma in '1,234' could mark decimals or thousands"
        'lat,lon\n1,2\n1,' + '2' * 1_000_000    | 'line 3 is longer than the limit of 1,000,000 characters'
        'a,' * 20_001                           | 'limit of 20,000 columns'
        gzipped(CLEAN.bytes)[0..30] as byte[]   | 'truncated or damaged gzip'
        [1, 0, 0, 0, 0, 2, 3, 4] as byte[]      | 'a binary file of a format that is not known'
        'lat,lon\n1,2\n3\0,4'                   | 'line 3 holds a zero byte'
        'GRIB\0\0\0\2'                          | 'is a GRIB file, not a table'
        'PK\3\4 and no more'                    | 'truncated or damaged workbook'
    }

    def 'a file past the size limit is refused before it is read'() {
        given:
        def huge = file('huge.csv', CLEAN * 100)
        new RandomAccessFile(huge.toFile(), 'rw').withCloseable { it.length = TextFile.MOST_BYTES + 1L }

        expect:
        refusal { TableFile.read(huge, TableOptions.NONE) }.contains('past the limit of 1 GB')
    }

    def 'a workbook gives its numbers, dates and padded ids'() {
        given:
        def book = workbook('Notes', 'Data') { sheet ->
            sheet.value(0, 0, 'A title')
            ['id', 'time', 'lat', 'lon', 'T'].eachWithIndex { name, c -> sheet.value(2, c, name) }
            [7, LocalDateTime.of(1995, 3, 18, 3, 20), 56.123, 14].eachWithIndex { cell, c -> sheet.value(3, c, cell) }
            sheet.style(3, 0).format('00000').set()
            sheet.style(3, 1).format('dd/mm/yyyy hh:mm').set()
        }
        def stations = Stations.read(book, 'T', TableOptions.NONE)

        expect:
        stations[0].with { [station, time.toString(), lat, value] } == ['00007', '1995-03-18T03:20:00Z', 56.123d, null]
        stations.place(0) == 'b.xlsx, row 4'
    }

    def 'of several sheets with numbers, one must be chosen'() {
        given:
        def book = workbook('Data 1', 'Data 2') { it.value(0, 0, 'x'); it.value(1, 0, it.name[-1] as int) }

        expect:
        refusal { TableFile.read(book, TableOptions.NONE) }.contains('several sheets: Data 1, Data 2')
        ['Data 2', 2].every { TableFile.read(book, TableOptions.of(sheet: it)) == [[x: 2d]] }
    }

    def 'inspect shows how each column is read'() {
        expect:
        Inspection.describe(file('t.csv', 'id;Breite;lng;TA [C]\nA;1,5;2;-999\nB;3;4;x\nC;3;4;7'), [:]) == '''\
            t.csv: UTF-8 text, cells between semicolons, decimal commas, 3 rows
              column  read as  units  missing  values
              id      station                  A, B ...
              Breite  lat                      1.5 to 3
              lng     lon                      2 to 4
              TA               °C     1        7; 'x' is no number (line 3)
            Read it like this:
              observations 't.csv', variable: 'TA', sigma: 1.0'''.stripIndent(true)
    }

    private read(Map options = [:], content) {
        TableFile.read(file('t.csv', content), TableOptions.of(options))
    }

    private workbook(String first, String second, Closure fill) {
        folder.resolve('b.xlsx').tap {
            toFile().withOutputStream { out ->
                def book = new org.dhatim.fastexcel.Workbook(out, 'spec', '1.0')
                [first, second].collect { book.newWorksheet(it) }.findAll { it.name.startsWith('Data') }.each(fill)
                book.finish()
            }
        }
    }

    private static byte[] gzipped(byte[] bytes) {
        new ByteArrayOutputStream().tap { out -> new GZIPOutputStream(out).withCloseable { it << bytes } }.toByteArray()
    }
}
