package org.analab.io.geojson

import org.analab.io.FileSpecification
import org.analab.io.Inspection
import org.analab.io.table.Stations
import org.analab.io.table.TableOptions

class GeoJsonSpec extends FileSpecification {
    static final A = point('14, 56.5, 120', '"station": "007", "time": "2024-01-15T12:00Z", "T": 3.5')
    static final B = point('-3.25, 51', '"T": "-2", "station": 8, "elevation": 10')

    def '#form gives a row for each point'() {
        expect:
        read(content).collect { [it.station, it.lat, it.lon, it.elevation, it.time?.epochSecond, it.value] } ==
                [['007', 56.5d, 14d, 120d, 1_705_320_000, 3.5d], ['8', 51d, -3.25d, 10d, null, -2d]]

        where:
        form                  | content
        'a collection'        | collection(A, B)
        'its type last'       | """{"features": [$A, $B], "type": "FeatureCollection"}"""
        'UTF-16'              | collection(A, B).getBytes('UTF-16')
        'a feature on a line' | "$A\n$B\n"
        'a text sequence'     | "\u001e$A\n\u001e$B\n"
        'a declared CRS84'    | withCrs('urn:ogc:def:crs:OGC:1.3:CRS84')
    }

    def 'null, NaN, a mark and an absent property are missing, and so is a null geometry'() {
        given:
        def table = read(collection(
                *['"T": null', '"T": NaN', '"T": -999', ''].collect { point('1, 2', it) },
                '{"type": "Feature", "id": "X", "geometry": null, "properties": {"T": 1}}'))

        expect:
        table*.value == [null, null, null, null, 1d]
        table[4].with { [station, lat] } == ['X', null]
    }

    def 'nested properties have dotted names, and a value may bring its unit'() {
        given:
        def content = point('1, 2', '"wind": {"gust": 9}, "T": {"unitCode": "wmoUnit:km_h-1", "value": 4}')

        expect:
        read(content).with { [it[0].'wind.gust', it[0].value, column('value').units()] } == [9d, 4d, 'km/h']
        Inspection.describe(file('p.json', content), [:]).startsWith('p.json: GeoJSON, 1 row\n')
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { read(content) }.contains(cause)

        where:
        content                                        | cause
        withCrs('urn:ogc:def:crs:EPSG::25832')         | "in the coordinates 'urn:ogc:def:crs:EPSG::25832'"
        collection(A, B.replace('Point', 'Polygon'))   | "feature 2: its geometry is 'Polygon'"
        collection(A, point('500000, 6200000', ''))    | "feature 2: '6200000' in column 'lat' is not a latitude"
        collection(A, point('1, 2', '"T": "warm"'))    | "feature 2: 'warm' in column 'T' is not a number"
        collection(A, B)[0..-30]                       | 'line 3, character'
        collection()                                   | 'has no features'
        point('1, 2', '"T": ' + '[' * 99 + ']' * 99)   | 'not valid GeoJSON'
        point('1, 2', (0..20_000).collect { /"$it": 1/ }.join(',')) | 'limit of 20,000 columns'
    }

    private static String point(String coordinates, String properties) {
        /{"type": "Feature", "geometry": {"type": "Point", "coordinates": [$coordinates]}, "properties": {$properties}}/
    }

    private static String collection(String... features) {
        """{"type": "FeatureCollection", "features": [\n${features.join(',\n')}]}"""
    }

    private static String withCrs(String name) {
        collection(A, B).replaceFirst(',', /, "crs": {"type": "name", "properties": {"name": "$name"}},/)
    }

    private read(content) {
        Stations.read(file('p.geojson', content), 'T', TableOptions.NONE)
    }
}
