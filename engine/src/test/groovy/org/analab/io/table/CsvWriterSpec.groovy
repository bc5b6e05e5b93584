package org.analab.io.table

import java.time.Instant
import org.analab.core.Quantity
import org.analab.core.Table
import org.analab.io.FileSpecification

class CsvWriterSpec extends FileSpecification {
    def 'text cannot become a formula, and negative numbers stay numbers'() {
        given:
        def rows = [['=a': '=1+2', b: -1.5d], ['=a': '@x;=y', b: -2], ['=a': '-cmd', b: '-3']]

        expect:
        written(rows).toFile().text == "'=a,b\n'=1+2,-1.5\n\"'@x;=y\",-2\n'-cmd,-3\n"
    }

    def 'times, quantities and gaps are written plainly'() {
        expect:
        written([[t: Instant.EPOCH, l: Quantity.km(2), v: Double.NaN]]).toFile().text ==
                't,l,v\n1970-01-01T00:00Z,2000,\n'
    }

    def 'what is written reads back'() {
        given:
        def random = new Random(2)
        def names = ['007', '=SUM(A1)', "'=x", '+1', 'a,b', 'say "hi"', 'two\nlines', '#4', 'Ærø; Ø', null]
        def rows = names.collect { [station: it, x: random.nextGaussian() * 10**random.nextInt(-12, 18) as double] }

        expect:
        TableFile.read(written(rows), TableOptions.NONE) == rows
    }

    private written(List rows) {
        folder.resolve('out.csv').tap { CsvWriter.write(it, Table.of(rows)) }
    }
}
