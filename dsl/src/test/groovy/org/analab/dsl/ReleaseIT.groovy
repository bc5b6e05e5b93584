package org.analab.dsl

import java.nio.file.Files
import java.nio.file.Path
import org.analab.dsl.session.Installation
import spock.lang.IgnoreIf
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** Unpacks the release and uses it as its users do. */
@IgnoreIf({ os.windows })
class ReleaseIT extends Specification {
    static final String NAME = "analab-${System.getProperty('analab.version')}"

    @Shared
    @TempDir
    File folder

    @Shared
    File release

    def setupSpec() {
        def place = new File(folder, 'with space').tap { mkdir() }
        Path archive = Installation.home().resolve("dsl/target/${NAME}.tar.gz")
        assert ['tar', 'xzf', archive, '-C', place].execute().waitFor() == 0
        assert place.list() as List == [NAME]
        release = new File(place, NAME)
        Files.createSymbolicLink(new File(folder, 'analab').toPath(), new File(release, 'bin/analab').toPath())
    }

    def 'the notices name exactly the jars that are shipped'() {
        given:
        def named = new File(release, 'THIRD-PARTY-NOTICES.md').text.findAll(/[\w.-]+\.jar/)
        def shipped = new File(release, 'lib').list().findAll { !it.startsWith('analab') }

        expect:
        shipped - named == []
        named - shipped == []
    }

    def 'the notices name exactly the licence texts that are shipped'() {
        expect:
        new File(release, 'THIRD-PARTY-NOTICES.md').text.findAll(/(?<=`licenses\/)[^`]+/) as Set ==
                new File(release, 'licenses').list() as Set
    }

    def 'the shipped jars suffice for the formats whose libraries load late'() {
        when:
        analab('-e', "['a.svg', 'a.pdf'].each { plot([1, 4, 9], it) }; report 'a.html', '*x*'")

        then:
        new File(folder, 'a.svg').text.contains('<text')
        new File(folder, 'a.pdf').getText('ISO-8859-1').startsWith('%PDF')
        new File(folder, 'a.html').text.contains('<em>x</em>')
    }

    def 'it runs through a link, with no home and no locale, and writes nothing in its own folder'() {
        given:
        long size = release.directorySize()

        expect:
        analab('examples', 'course').contains('Wrote')
        analab('run', 'course/scripts/quickstart.groovy').contains('°C')
        new File(folder, 'temperature.png').length() > 0
        release.directorySize() == size
    }

    private String analab(String... arguments) {
        def builder = new ProcessBuilder('./analab', *arguments).directory(folder).redirectErrorStream(true)
        builder.environment().with {
            clear()
            putAll(PATH: System.getenv('PATH'), JAVA_HOME: System.getProperty('java.home'))
        }
        def process = builder.start()
        String output = process.inputStream.getText('UTF-8')
        assert process.waitFor() == 0, output
        output
    }
}
