package org.analab.io.gridded

import static org.analab.io.grib.GribMessage.angles
import static org.analab.io.grib.GribMessage.first
import static org.analab.io.grib.GribMessage.interval
import static org.analab.io.grib.GribMessage.latLon
import static org.analab.io.grib.GribMessage.polar
import static org.analab.io.grib.GribMessage.second

import java.lang.management.ManagementFactory
import org.analab.core.AnalabException
import org.analab.io.FileSpecification
import org.analab.io.Inspection
import org.analab.io.grib.GribSpec

/** Run it for longer with -Dmutations=20000. */
class DamagedGridSpec extends FileSpecification {
    static final int ROUNDS = Integer.getInteger('mutations', 120)
    /** For one file of under 3 kB, loading classes and tables included. What takes long allocates much, too. */
    static final long MOST_BYTES = 300_000_000
    static final WIDE = [grid: latLon(0, 0, 11, 19, 64, nx: 20, ny: 12), values: GribSpec.PATTERN]

    def 'a damaged #kind ends in a field or a clear error, with little memory'() {
        given:
        def random = new Random(kind.hashCode())
        def threads = ManagementFactory.threadMXBean
        def outcomes = (1..ROUNDS).countBy { round ->
            def path = file('mutant', damaged(original, random))
            long before = threads.currentThreadAllocatedBytes
            String outcome = 'read'
            try {
                Inspection.describe(path, [:])
                GridFile.field(path, FieldChoice.ANY)
            } catch (AnalabException e) {
                outcome = e.message ==~ /(?s)(?!.*(java\.|\u001b)).*\. .*[.?]/ ? 'refused' : e.message
            }
            threads.currentThreadAllocatedBytes - before < MOST_BYTES ? outcome : "too much memory in round $round"
        }

        expect:
        outcomes.keySet() == ['read', 'refused'] as Set

        where:
        kind                | original
        'GRIB1'             | first(1..6, (41): 1, (52): 0)
        'reduced GRIB1'     | first(1..5, rows: [2, 3])
        'GRIB2 sum'         | second(values: [1, 2, null, 4, 5, 6], *:interval(1, 0, 6))
        'Lambert GRIB2'     | second(grid: polar(55, 30, angles(60, 60, 0, 0)), values: 1..48)
        'CCSDS GRIB2'       | second(*:WIDE, packing: '002a000000000000000008000e200080', data: GribSpec.CCSDS.decodeBase64())
        'tiled GeoTIFF'     | tiff('float-tiled')
        'BigTIFF'           | tiff('big-scaled')
        'LZW GeoTIFF'       | tiff('short-lzw')
        'projected GeoTIFF' | tiff('lambert')
    }

    private static byte[] tiff(String name) {
        DamagedGridSpec.getResource("/geotiff/${name}.tif").bytes
    }

    private static byte[] damaged(byte[] original, Random random) {
        byte[] bytes = Arrays.copyOf(original,
                original.length - (random.nextInt(20) ? 0 : random.nextInt(original.length - 8)))
        (1 + random.nextInt(3)).times {
            int at = random.nextInt(8, bytes.length)
            def choices = [0, 1, 127, 128, 255, random.nextInt(256), bytes[at] ^ (1 << random.nextInt(8))]
            bytes[at] = choices[random.nextInt(7)] as byte
        }
        bytes
    }
}
