package org.analab.io.geotiff

import java.nio.file.Path
import org.analab.io.FileSpecification
import org.analab.io.Inspection
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile

/** GDAL wrote the samples: 20 x 18 pixels of 10 j + i - 50 from the south-west, and one missing in the top row. */
class GeoTiffSpec extends FileSpecification {
    def '#name has its values at the centres of its pixels'() {
        when:
        def field = GridFile.field(sample(name), FieldChoice.of(variable: band))

        then:
        field.values as List ==
                (0..<360).collect { it == 344 ? Double.NaN : scale * (10 * it.intdiv(20) + it % 20 - 50) + offset }
        field.grid.toString() == '18 x 20 points, lat 60.25 to 68.75, lon 10.25 to 19.75'

        where:
        name          | band     | scale | offset
        'float-tiled' | null     | 1     | 0
        'short-lzw'   | null     | 1     | 0
        'big-scaled'  | null     | 0.5   | 100
        'two-bands'   | 'band_2' | 1     | 0
    }

    def 'the first pixel of #name lies within 10 m of where PROJ put it'() {
        when:
        def terrain = GridFile.terrain(sample(name), FieldChoice.ANY)
        def place = terrain.grid.position(0)

        then:
        111_200 * Math.hypot(place.y() - lat, (place.x() - lon) * Math.cos(Math.toRadians(lat))) < 10
        terrain[0].round(2) == height

        where:
        name      | lon | lat  | height
        'utm'     | 11  | 60   | -50
        'british' | -3  | 54   | -50
        'feet'    | -74 | 40.7 | -15.24
        'lambert' | -90 | 45   | -50
        'polar'   | 5   | 50   | -50
    }

    def 'an image past the limit is averaged in blocks'() {
        when:
        def (values, grid) = watched {
            GeoTiff.read(sample('short-lzw'), 'f.tif', 359) {
                it.variables()[0].with { [slices()[0].values().read(), mesh().get().grid()] }
            }
        }

        then: 'the top row comes first, and a missing pixel is left out of its mean'
        values[0..2] == [115.5, 117.5, (125 + 114 + 115) / 3]
        grid.toString() == '9 x 10 points, lat 60.5 to 68.5, lon 10.5 to 19.5'
        warnings[0].contains('averaged in blocks of 2 x 2')
    }

    def 'inspect names the projection'() {
        expect:
        Inspection.describe(sample('utm'), [:]) ==~
                /(?s)utm.tif: GeoTIFF, 1 variable.*\(transverse_mercator\).*band_1.*/
    }

    def '#name is refused: #cause'() {
        expect:
        refusal { GridFile.field(sample(name), FieldChoice.ANY) }.contains(cause)

        where:
        name      | cause
        'zstd'    | 'ZSTD compression'
        'planar'  | 'its bands stored one after another'
        'mask'    | 'a mask in place of a mark'
        'nowhere' | 'does not say where it lies'
    }

    private Path sample(String name) {
        file("${name}.tif", getClass().getResource("/geotiff/${name}.tif").bytes)
    }
}
