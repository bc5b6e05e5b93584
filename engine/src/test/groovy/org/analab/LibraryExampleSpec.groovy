package org.analab

import java.nio.file.Path
import javax.imageio.ImageIO
import javax.tools.ToolProvider
import org.analab.io.gridded.FieldChoice
import org.analab.io.gridded.GridFile
import spock.lang.Specification
import spock.lang.TempDir

class LibraryExampleSpec extends Specification {
    @TempDir
    File folder

    def 'the Java example of the manual compiles, and runs with no Groovy on its class path'() {
        given:
        def source = new File(folder, 'Example.java')
        source.text = (new File('../docs/library.md').getText('UTF-8') =~ /(?s)```java\n(.*?)```/)[0][1]
        def engine = System.getProperty('java.class.path').tokenize(File.pathSeparator)
                .findAll { !(new File(it).name =~ /^(groovy|spock|test-classes)/) }.join(File.pathSeparator)
        def java = Path.of(System.getProperty('java.home'), 'bin', 'java') as String
        def sample = new File('../samples/surface-1995-03-18T03.csv').path

        expect:
        ToolProvider.systemJavaCompiler.run(null, null, null, '-proc:none', '-cp', engine, source.path) == 0

        when:
        def process = new ProcessBuilder(java, '-Djava.awt.headless=true', '-cp', engine + File.pathSeparator + folder,
                'Example', sample, folder.path).redirectErrorStream(true).start()

        then:
        process.text.contains('rejected (HVN, MWN)')
        process.waitFor() == 0
        ImageIO.read(new File(folder, 'T.png')).width > 500
        GridFile.field(folder.toPath().resolve('T.nc'), FieldChoice.of(variable: 'T_error')).max < 2
    }
}
