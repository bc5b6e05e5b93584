package org.analab.io.grib

import java.nio.ByteBuffer

/** Builds GRIB messages octet by octet, from the WMO's templates. A section is a list of [value, octets]. */
class GribMessage {
    static final int MICRO = 1_000_000

    /** Edition 2, for 3 February 2001 at 12 UTC. Values are whole numbers below 256, or null where masked. */
    static byte[] second(Map given) {
        def m = [parameter: [0, 0], surface: [103, 2], hours: 6, values: 1..6, grid: latLon(50, 0, 51, 2, 64), *:given]
        def present = m.values.findAll { it != null }
        def product = [[0, 2], [m.template ?: m.member == null ? 0 : 1, 2], *m.parameter.collect { [it, 1] },
                       [m.process ?: 0, 1], [0, 5], [1, 1],
                       [m.hours, 4], [m.surface[0], 1], [0, 1], [m.surface[1], 4], [255, 1], [0, 5],
                       *(m.member == null ? [] : [[3, 1], [m.member, 1], [9, 1]]), *(m.rest ?: [])]
        def sections = [
            octets([[7, 2], [0, 2], [2, 1], [1, 1], [1, 1], [2001, 2], [2, 1], [3, 1], [12, 1], [0, 3], [1, 1]]),
            octets([[0, 1], [m.values.size(), 4], *m.grid]),
            octets(product),
            octets([[present.size(), 4]]) +
                    ((m.packing ?: '0000' + '00000000' + '00000000' + '0800').decodeHex() as List),
            present.size() == m.values.size() ? [255] : [0, *bitmap(m.values)],
            (m.data == null ? present : m.data) as List,
        ]
        def body = [sections, [1, 3, 4, 5, 6, 7]].transpose().collectMany { content, number ->
            octets([[content.size() + 5, 4], [number, 1]]) + content
        }
        [*'GRIB'.bytes, 0, 0, 0, 2, *octets([[body.size() + 20, 8]]), *body, *'7777'.bytes] as byte[]
    }

    /** The end of template 4.8, for a statistic between two hours of the forecast's first day. */
    static Map interval(int statistic, int from, int to) {
        [template: 8, hours: from, rest: [[2001, 2], [2, 1], [3, 1], [12 + to, 1], [0, 2], [1, 1], [0, 4],
                                          [statistic, 1], [2, 1], [1, 1], [to - from, 4], [255, 1], [0, 4]]]
    }

    /**
     * Edition 1: ECMWF's 2 m temperature on three meridians from 0 to 240 and the parallels 10 and -10. The map has
     * other octets for its product, by their numbers, and the bytes of a value, the rows and the packingFlags.
     */
    static byte[] first(Map other = [:], List values) {
        List rowLengths = other.rows ?: []
        def product = [128, 98, 1, 255, 128, 167, 1, 0, 0, 1, 2, 3, 12, 0, 1, 6, 0, 0, 0, 0, 0, 21, 0, 0, 1]
        other.findAll { it.key instanceof Integer }.each { octet, value -> product[octet - 4] = value }
        int bytes = other.bytes ?: 1
        def body = [
            product.collect { it ?: 0 },
            octets([[0, 1], [rowLengths ? 33 : 255, 1], [0, 1], [rowLengths ? 65_535 : 3, 2], [2, 2],
                    [10_000, 3], [0, 3],
                    [0, 1], [-10_000, 3], [240_000, 3], [0, 4], [0, 5], *rowLengths.collect { [it, 2] }]),
            [other.packingFlags ?: 0, 0, 0, 0, 0, 0, 0, 8 * bytes, *octets(values.collect { [it, bytes] })],
        ].collectMany { octets([[it.size() + 3, 3]]) + it }
        [*'GRIB'.bytes, *octets([[body.size() + 12, 3]]), 1, *body, *'7777'.bytes] as byte[]
    }

    static List latLon(Map more = [:], lat1, lon1, lat2, lon2, int scanning) {
        start(more.template ?: 0, more.nx ?: 3, more.ny ?: 2) + [[0, 8], *angles(lat1, lon1), [more.flags ?: 0, 1],
                *angles(lat2, lon2), [0, 4], [more.parallels ?: 0, 4], [scanning, 1], *(more.rest ?: [])]
    }

    /** Template 3.20 for 8 x 6 points 50 km apart about meridian 10, or 3.30 with the rest. */
    static List polar(lat1, int template = 20, List rest = []) {
        start(template, 8, 6) + [*angles(lat1, 340), [8, 1], *angles(Math.signum(lat1) * 60, 10), [50_000_000, 4],
                [50_000_000, 4], [lat1 < 0 ? 128 : 0, 1], [64, 1], *rest]
    }

    static List mercator() {
        start(10, 8, 6) + [*angles(10, 176), [0, 1], *angles(20, 14.6, 182.7), [64, 1], [0, 4],
                [100_000_000, 4], [100_000_000, 4]]
    }

    static List angles(Object... degrees) {
        degrees.collect { [Math.round((it as double) * MICRO), 4] }
    }

    private static List start(int template, int nx, int ny) {
        [[0, 2], [template, 2], [6, 1], [0, 5], [0, 5], [0, 5], [nx, 4], [ny, 4]]
    }

    private static List bitmap(List values) {
        values.collate(8).collect { eight -> eight.withIndex().sum { value, i -> value == null ? 0 : 128 >> i } }
    }

    private static List octets(List numbers) {
        numbers.collectMany { value, int count ->
            long bits = value < 0 ? -value | (1L << (8 * count - 1)) : value
            ByteBuffer.allocate(8).putLong(bits).array()[(8 - count)..7]
        }
    }
}
