package org.analab.io.grib

import static org.analab.io.grib.GribMessage.angles
import static org.analab.io.grib.GribMessage.first
import static org.analab.io.grib.GribMessage.latLon
import static org.analab.io.grib.GribMessage.mercator
import static org.analab.io.grib.GribMessage.polar
import static org.analab.io.grib.GribMessage.second

import java.awt.image.BufferedImage
import java.nio.ByteBuffer
import java.time.Instant
import javax.imageio.ImageIO
import org.analab.io.FileSpecification
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile

class GribSpec extends FileSpecification {
    /** Noise, a constant run and a nearly constant one, to reach each option of the Rice code. */
    static final PATTERN = (0..<240).collect {
        it in 40..<140 ? 7 : it in 140..<200 ? it.intdiv(3) % 2 + 7 : it * it % 251
    }
    /** The pattern as ecCodes packs it. */
    static final CCSDS = '''
            wB/qqoCkkkBIiICREJEulbXhGU6VtaMZTpWIoRlAxbWASEIEQgP///66mVaVoPAAAAAAAAAAAAAAAAAAAAj+DQaDQRoNBoNBoPgI
            AAAQAAAIAt+Ljg5Mna2dHU19DO3sbI7rPCwOg2OrjgEiJASSSQFX//xxKHqQxakoQ5rEAAAAAAAAAAAAAA=='''
    static final JPEG = '''
            /0//UQApAAAAAAAUAAAADAAAAAAAAAAAAAAAFAAAAAwAAAAAAAAAAAABBwEB/1IADAAAAAEAAwQEAAH/XAANQEBISFBISFBISFD/
            ZAAlAAFDcmVhdGVkIGJ5IE9wZW5KUEVHIHZlcnNpb24gMi41LjD/kAAKAAAAAADuAAH/k9+AQBBMKRZ3mxnvwfOEj7QSD6gMBWHL
            vw4JCocLvQfPwEJ+AjD7REAcTB7eVyx9l6i4DwK7DkQHDKd2Q+hErc06wvN+TFX4q18UeYhc31rbz+B4npdcFaP/f8/Arn4FkfgT
            ADbQaVHy5jG8ZaWAvC7n2Q+Baiz6oa7nT27kd91ekynSFfJnV7YPAwT6/38VC5MWlpj3uh8GJwNu3Rc2+bTNisXpxX9KNvqRtGpI
            1u/Y/gtVejrRVK16BUBQWAx1b8pgCzefxBxD39qEwKDUST3CNvDzxLt/7Nr88T2jGUJn/9k='''

    def 'scanning mode #scanning gives the same field'() {
        expect:
        read(second(grid: GribMessage.latLon(*corners, scanning), values: stored)).with {
            [values as List, grid.xAxis().values() as List, grid.yAxis().values() as List]
        } == [1..6, [-1, 0, 1], [50, 51]]

        where:
        scanning | corners          | stored
        64       | [50, 359, 51, 1] | [1, 2, 3, 4, 5, 6]
        0        | [51, -1, 50, 1]  | [4, 5, 6, 1, 2, 3]
        192      | [50, 1, 51, 359] | [3, 2, 1, 6, 5, 4]
        96       | [50, 359, 51, 1] | [1, 4, 2, 5, 3, 6]
        80       | [50, 359, 51, 1] | [1, 2, 3, 6, 5, 4]
    }

    def '#name packing gives the values'() {
        expect:
        read(second(grid: latLon(0, 0, 11, 19, 64, nx: 20, ny: 12), values: PATTERN, packing: packing, data: data))
                .values as List == PATTERN

        where:
        name        | packing                            | data
        'CCSDS'     | '002a000000000000000008000e200080' | Base64.mimeDecoder.decode(CCSDS)
        'JPEG 2000' | '00280000000000000000080000ff'     | Base64.mimeDecoder.decode(JPEG)
        'PNG'       | '002900000000000000000800'         | png()
        'IEEE'      | '000401'                           | ByteBuffer.allocate(960).tap { b -> PATTERN.each { b.putFloat(it) } }.array()
    }

    def 'a value is (R + X 2^E) / 10^D, and the bitmap masks'() {
        expect: 'R = 10, E = -1 and D = 1; with no bits, every value is R'
        read(second(values: [0, 1, null, 4, 5, 30], packing: '0000' + '41200000' + '8001' + '0001' + bits + '00'))
                .values.collect { it.naN ? null : it.round(5) } == values

        where:
        bits | values
        '08' | [1, 1.05, null, 1.2, 1.25, 2.5]
        '00' | [10, 10, null, 10, 10, 10]
    }

    def 'edition 1 is read, and a reduced grid is expanded along its rows'() {
        expect:
        read(first(stored, rows: rows), variable: '2t')
                .with { [it.values.collect { it.round(5) }, units, validTime().get()] } ==
                [values, 'K', Instant.parse('2001-02-03T18:00:00Z')]

        where:
        stored                   | rows   | values
        [10, 20, 30, 40, 50, 60] | []     | [4, 5, 6, 1, 2, 3]
        [10, 40, 40, 50, 60]     | [2, 3] | [4, 5, 6, 1, 3, 3]
    }

    def 'Gaussian latitudes are the roots of the Legendre polynomial'() {
        expect:
        read(second(grid: latLon(35.264, 0, -35.264, 240, 0, template: 40, parallels: 1)))
                .grid.yAxis().last().round(6) ==
                Math.toDegrees(Math.asin(Math.sqrt(1 / 3d))).round(6)
    }

    def 'the last point of a #name grid lies where ecCodes puts it'() {
        expect:
        read(second(grid: grid, values: 1..48)).grid.position(point).with {
            Math.hypot(y() - lat, Math.IEEEremainder(x() - lon, 360))
        } < 1e-5

        where:
        name       | point | lat         | lon         | grid
        'polar'    | 47    | 58.4218604  | 343.0369981 | polar(55)
        'southern' | 47    | -54.4257248 | 346.4445786 | polar(-55)
        'Mercator' | 47    | 14.6731098  | 182.6990257 | mercator()
        'rotated'  | 7     | 52.2480200  | 28.1309680  | latLon(3, 354, -2, 8, 0, template: 1, nx: 8, ny: 6, rest: angles(-35, 15, 0))
    }

    def 'winds along a Lambert grid are turned by the cone constant times the longitude from its meridian'() {
        given:
        def lambert = polar(55, 30, angles(60, 60, 0, 0))
        def winds = [[2, 10], [3, 0]].collect { number, speed ->
            second(grid: lambert, parameter: [2, number], surface: [103, 10], values: [speed] * 48)
        }
        def (u, v) = ['10u', 'v10'].collect { read(*winds, variable: it) }
        double angle = Math.sin(Math.toRadians(60)) * Math.toRadians(u.grid.position(19).x() - 10)

        expect:
        Math.hypot(u[19] - 10 * Math.cos(angle), v[19] + 10 * Math.sin(angle)) < 1e-3
        refusal { read(winds[0]) }.contains('its other component is not there')

        and: 'so are gusts'
        read(*[[23, 10], [24, 0]].collect { number, speed ->
            second(grid: lambert, parameter: [2, number], surface: [103, 10], values: [speed] * 48)
        }, variable: 'v-component_of_wind_gust').values == v.values
    }

    def '#choice picks its message'() {
        given:
        def messages = [
            second(values: [1] * 6), second(values: [2] * 6, hours: 12),
            second(values: [3] * 6, surface: [100, 85_000], member: 0),
            second(values: [4] * 6, surface: [100, 85_000], member: 1),
            second(values: [5] * 6, surface: [1, 0]),
        ]

        expect:
        read(*messages, *:choice).mean == value
        refusal { read(*messages, variable: 't') }.contains("2 variables called 't': t_isobaric, t_surface")
        folder.toFile().list() as List == ['f.grib']

        where:
        choice                                                            | value
        [variable: '2t', time: '2001-02-04T00:00Z']                       | 2
        [variable: 'Temperature_height_above_ground', time: '2001020318'] | 1
        [variable: 't', level: 850, member: 1]                            | 4
        [variable: 't_surface']                                           | 5
    }

    def 'it is refused: #cause'() {
        expect:
        refusal { read(message as byte[]) }.contains(cause)

        where:
        message                                          | cause
        [*second([:]), *second([:])[0..-9]]              | 'f.grib is truncated'
        [*second([:])[0..-2], 0]                         | 'has lost its end'
        second(packing: 'c352')                          | "'2t' in f.grib has second-order packing"
        first(1..6, packingFlags: 64)                    | "'2t' in f.grib has second-order packing"
        second(grid: latLon(0, 0, 1, 1, 0, template: 101)) | 'is unstructured'
        second(grid: latLon(50, 0, 51, 2, 72))           | 'is staggered by half a step'
        [*second([:]), *second(values: 2..7)]            | 'has 2 fields for one time, level and member'
        second(values: [null] * 6)                       | "Every value of '2t' in f.grib is missing"
        second(grid: latLon(0, 0, 1, 1, 0, nx: 900_000, ny: 900_000)) | 'A grid of 810,000,000,000 points'
    }

    private read(Map choice = [:], byte[]... messages) {
        GridFile.field(file('f.grib', messages.collectMany { it as List } as byte[]), FieldChoice.of(choice))
    }

    private static byte[] png() {
        def image = new BufferedImage(20, 12, BufferedImage.TYPE_BYTE_GRAY)
        image.raster.setSamples(0, 0, 20, 12, 0, PATTERN as int[])
        new ByteArrayOutputStream().tap { ImageIO.write(image, 'png', it) }.toByteArray()
    }
}
