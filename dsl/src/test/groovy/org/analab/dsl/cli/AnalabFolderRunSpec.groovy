package org.analab.dsl.cli

import java.nio.file.Files
import java.nio.file.Path
import org.analab.dsl.ScriptSpecification
import org.analab.dsl.session.Console

class AnalabFolderRunSpec extends ScriptSpecification {
    static final Path SAMPLE = Path.of('../samples/analab')

    StringWriter errors = new StringWriter()

    def setup() {
        ['params.dat', '95031803.obs', '95031803.fgs'].each { Files.copy(SAMPLE.resolve(it), folder.resolve(it)) }
    }

    def 'the sample folder gives both maps and the flags, as its printed script does'() {
        when:
        int status = runWith('')
        def flags = lines('95031803.E01')

        then:
        status == 0
        ['P', 'T'].every { Files.size(folder.resolve("95031803-${it}.png")) > 10_000 }
        flags[0] == ['COUNTRY', 'STN', 'LAT', 'LON', 'P', 'T', 'FLAG_P', 'FLAG_T']
        flags*.take(2) == lines('95031803.obs')*.take(2)
        flags.find { it[1] == 'HVN' } == ['US', 'HVN', '41.270', '-72.880', '-999.00', '-12.22', '3', '2']

        when:
        Files.delete(folder.resolve('95031803.E01'))
        run "inspect 'params.dat'"
        run out.readLines().findAll { !it.startsWith('plot') }.join('\n')

        then:
        lines('95031803.E01') == flags
    }

    def 'it runs with #change'() {
        expect:
        runWith("$change lplot=f idim=10 dlon=1") == 0
        errors.toString() == ''
        lines('95031803.E01').find { it[1] == 'HVN' }[-1] == '2'

        where:
        change << ['ischeme=1', 'ischeme=2', 'ischeme=3', 'ischeme=5', 'nbox=9 lfgs=f']
    }

    def 'one observation is enough, in a file with no header'() {
        given:
        Files.writeString(folder.resolve('95031803.obs'), '06 180 41.5 -75.0 1020.0 6.0 -999 -999\n')

        expect:
        runWith('lplot=f') == 0
        lines('95031803.E01')[1] == ['06', '180', '41.500', '-75.000', '1020.00', '6.00', '0', '0']
    }

    def 'a wrong parameter is an error of the data'() {
        expect:
        runWith('ischeme=9') == 1
        errors.toString().contains("params.dat, line 15: ischeme cannot be '9'")
    }

    private int runWith(String change) {
        def params = folder.resolve('params.dat')
        Files.writeString(params, Files.readString(params).replace('\n/', "\n$change\n/"))
        def console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(errors, true))
        new Command(folder, InputStream.nullInputStream(), console).execute('run', 'params.dat')
    }

    private List<List<String>> lines(String name) {
        Files.readAllLines(folder.resolve(name))*.tokenize()
    }
}
