package org.analab.io

import org.analab.core.AnalabException
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import org.analab.io.legacy.AnalabFolder
import org.analab.io.table.Stations
import org.analab.io.table.TableOptions

class MutationSpec extends FileSpecification {
    static final int ROUNDS = Integer.getInteger('mutations', 200)
    static final PIECES = [
        '"', ',', ';', '\t', ' ', '\n', '\r', '#', '-', '.', '/', ':', '=', '*', '(', ')', '&', '\0',
        'é', '\u001b', '٣',
        'e999', '99999999999', 'NaN', '°', 'T', 'time', 'lat', '\ufeff', '\u00a0',
    ]*.getBytes('UTF-8')

    def 'a mutated #kind ends in a result or a clear error'() {
        given:
        def random = new Random(kind.hashCode())
        def outcomes = (1..ROUNDS).countBy {
            byte[] content = text instanceof String ? mutated(text.getBytes('UTF-8'), random) : flipped(text, random)
            try {
                read(file('mutant', content)).toString()
                'read'
            } catch (AnalabException e) {
                e.message ==~ /(?s)(?!.*(java\.|\u001b|is damaged,)).*\. .*[.?]/ ? 'refused' : e.message
            } catch (RuntimeException e) {
                throw new AssertionError(new String(content, 'UTF-8'), e)
            }
        }

        expect:
        outcomes.keySet() == ['read', 'refused'] as Set

        where:
        [kind, text, read] << [
            ['CSV',
             'time,id,lat,lon,elev (ft),T\n1995-03-18T03:00Z,"A, B",41.5,-75.2,10,5.5\n18/03/1995,C,42N,74W,,-999\n',
             MutationSpec.&stations],
            ['spreadsheet', 'Title;;;;\ndate;hour;x;y;T\n;h;km;km;°C\n18.03.1995;3;1.200,5;2;5,5\n19950318;4;3;4;NA\n',
             { [stations(it), Inspection.describe(it, [:])] }],
            ['listing',
             '# winds\nyear month day block stn lat lon dd ff\n95 3 18 6 30 57.1 9.9 270 5\n95 3 18 6 41 57 10 0 0\n',
             { stations(it, 'u') }],
            ['grid table', 'lat,lon,level,T\n1,1,5,3\n1,2,5,4\n2,1,5,5\n2,2,5,6\n',
             { GridFile.field(it, FieldChoice.ANY) }],
            ['namelist', '&PARAMS\niy=95,im=03,id=18,ih=03 ! date\ngscale=2*2.D5, sdevob(2)=1.,\nlfgs=.t., nbox=9\n/\n',
             AnalabFolder.&script],
            ['ISD', '"DATE","LAT","LON","WND","TMP"\n"2024-01-15T12:00","41.5","-93.6","310,1,N,0051,1","+0056,1"\n',
             { [stations(it, 'TMP'), stations(it, 'u')] }],
            ['long table', 'id;time;lat (°S);lon;element;value\n;days since 1950-1-1;;rad;;0.1 K\nA;5.5;1;2;T;99\n',
             { Stations.read(it, 'T', TableOptions.of(timeZone: 'Europe/Oslo', stations: it)) }],
            ['GeoJSON', '''{"type": "FeatureCollection", "crs": {"properties": {"name": "EPSG:4326"}}, "features": [
                {"type": "Feature", "id": 7, "geometry": {"type": "Point", "coordinates": [14, 56.5, 3]},
                 "properties": {"time": "2024-01-15", "T": {"value": 1.5, "unit": "K"}, "a": [1, null]}}]}''',
             { [stations(it), Inspection.describe(it, [:])] }],
            *['synop-3', 'synop-4-compressed', 'temp', 'operators'].collect { name ->
                ["BUFR $name".toString(), MutationSpec.getResource("/bufr/${name}.bufr").bytes,
                 { stations(it, 'airTemperature') }]
            },
        ]
    }

    private static stations(path, String variable = 'T') {
        Stations.read(path, variable, TableOptions.NONE)
    }

    /** A binary message keeps its length, or it would be refused before it is decoded. */
    private static byte[] flipped(byte[] original, Random random) {
        original.clone().tap { bytes ->
            (1 + random.nextInt(3)).times {
                bytes[random.nextInt(random.nextBoolean() ? 70 : bytes.length)] ^= (byte) random.nextInt(1, 256)
            }
        }
    }

    private static byte[] mutated(byte[] original, Random random) {
        List bytes = original as List
        (1 + random.nextInt(3)).times {
            int at = random.nextInt(bytes.size() + 1)
            def span = bytes.subList(at, Math.min(bytes.size(), at + random.nextInt(1, random.nextBoolean() ? 3 : 30)))
            switch (random.nextInt(4)) {
                case 0 -> span.clear()
                case 1 -> bytes.addAll(random.nextInt(bytes.size() + 1), new ArrayList(span))
                case 2 -> span.replaceAll { (byte) random.nextInt(1, 256) }
                default -> bytes.addAll(at, PIECES[random.nextInt(PIECES.size())] as List)
            }
        }
        bytes as byte[]
    }
}
