package org.analab.io.file

import java.nio.file.Files
import java.util.zip.GZIPOutputStream
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream
import org.analab.io.FileSpecification
import org.analab.io.table.TableFile
import org.analab.io.table.TableOptions
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream

class FileKindSpec extends FileSpecification {
    static final String TABLE = 'lat,lon,T\n1,2,3\n'

    def '#kind is known by its bytes, plain or packed'() {
        expect:
        forms(bytes(content)).collect { FileKind.of(file('data', it)) } == [kind] * 4

        where:
        kind             | content
        FileKind.TEXT    | TABLE
        FileKind.TEXT    | '# From GRIB and BUFR files\n' + TABLE
        FileKind.TEXT    | '{lat},{lon}\n1,2\n'
        FileKind.NETCDF  | 'CDF\1\0\0\0\0'
        FileKind.NETCDF  | ' ' * 512 + '\211HDF\r\n\032\n'
        FileKind.TIFF    | 'II*\0\10\0\0\0'
        FileKind.TIFF    | 'MM\0+\0\10\0\0'
        FileKind.GRIB    | 'A header that speaks of GRIB files' + ' ' * 20_000 + 'GRIB\0\0\0\2 BUFR\0\0\0\4'
        FileKind.BUFR    | '\1\r\r\n001\r\r\nISMD01 OKPR 211200\r\r\nBUFR\0\1\0\4'
        FileKind.GEOJSON | '\357\273\277 {\n "type": "FeatureCollection", "features": []}'
        FileKind.GEOJSON | new String('{"type":"Feature"}'.getBytes('UTF-16'), 'ISO-8859-1')
    }

    def 'a format that cannot be read is named: #name'() {
        expect:
        forms(bytes(content)).every { form ->
            refusal { FileKind.of(file('data', form)) } =~ "data is $name, which cannot"
        }

        where:
        name                      | content
        'Parquet'                 | 'PAR1\025\4'
        'HDF4'                    | '\016\3\023\1\0'
        'a tar archive'           | 'a.grib'.padRight(257, '\0') + 'ustar\00000 GRIB\0\0\0\2'
        'packed by xz'            | '\3757zXZ\0\0'
        'a shapefile'             | '\0\0\047\n\0\0\0\0\0'
        'a PNG picture'           | '\211PNG\r\n'
        'a web page .HTML.'       | '\n<!DOCTYPE html><title>404</title>'
        'an Esri ASCII grid'      | 'NCOLS 4\nNROWS 6\n'
        'JSON other than GeoJSON' | '[{"lat": 1, "lon": 2}]'
    }

    def 'a table is read from any packing, and a damaged one is refused'() {
        given:
        def packed = forms(bytes(TABLE + (1..300).collect { "1,2,$it\n" }.join())).drop(1)
        def read = { TableFile.read(file('data', it), TableOptions.NONE) }

        expect:
        packed.collect { read(it)*.T.sum() } == [3d + 45_150] * 3
        packed.every { whole ->
            byte[] spoilt = whole.clone()
            spoilt[whole.length >> 2] ^= 0x10
            [spoilt, whole[0..<(whole.length >> 1)] as byte[]].every { content ->
                refusal { read(content) }.contains('truncated or damaged')
            }
        }
    }

    def 'an archive must hold one data file'() {
        expect:
        refusal { FileKind.of(file('a.zip', zipped(members.collectEntries { [it, bytes(TABLE)] }))) }.contains(cause)

        where:
        members                     | cause
        ['a.nc', 'b.nc']            | 'several files: a.nc, b.nc'
        []                          | 'an empty zip archive'
        ['mimetype', 'content.xml'] | 'OpenDocument'
    }

    def 'a reader that seeks gets a copy, which follows the original and has a limit'() {
        given:
        def text = { path -> PlainFile.of(path).withCloseable { it.path().toFile().text } }
        def plain = file('plain', TABLE)

        expect:
        PlainFile.of(plain).withCloseable { it.path() } == plain
        text(file('a.gz', forms(bytes(TABLE))[1])) == TABLE
        text(file('a.gz', forms(bytes('another'))[1])) == 'another'
        refusal { PlainFile.of(file('b.gz', forms(new byte[3_000_000])[1]), 2_000_000) }.contains('limit of 2 MB')
        Files.exists(plain)
    }

    private static byte[] bytes(String text) {
        text.getBytes('ISO-8859-1')
    }

    private static List<byte[]> forms(byte[] content) {
        [content, through(content) { new GZIPOutputStream(it) },
         through(content) { new BZip2CompressorOutputStream(it) },
         zipped('data/values': content, 'README.txt': bytes('Hello'), '__MACOSX/._values': new byte[9])]
    }

    private static byte[] through(byte[] content, Closure<OutputStream> packer) {
        new ByteArrayOutputStream().tap { out -> packer(out).withCloseable { it.write(content) } }.toByteArray()
    }

    private static byte[] zipped(Map<String, byte[]> members) {
        through(new byte[0]) { out ->
            new ZipOutputStream(out).tap { zip ->
                members.each { name, content ->
                    zip.putNextEntry(new ZipEntry(name))
                    zip.write(content)
                }
            }
        }
    }
}
