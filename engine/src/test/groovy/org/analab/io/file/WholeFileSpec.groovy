package org.analab.io.file

import java.nio.file.Files
import org.analab.io.FileSpecification

class WholeFileSpec extends FileSpecification {
    def 'missing folders are created'() {
        when:
        WholeFile.write(folder.resolve('a/b/c.txt'), 'é')

        then:
        folder.resolve('a/b/c.txt').toFile().getText('UTF-8') == 'é'
    }

    def 'a failure leaves the old file, and nothing beside it'() {
        given:
        def old = file('old.txt', 'kept')

        expect:
        refusal {
            WholeFile.write(old,
                    { it.write(new byte[100_000]); throw new IOException('disk full') } as WholeFile.Content)
        }.contains('disk full')
        old.toFile().text == 'kept'
        folder.toFile().list() as List == ['old.txt']
    }

    def 'a program that is ended in the middle of a file leaves nothing'() {
        given: 'Ctrl-C, like exit, runs the shutdown hooks and no finally'
        def program = file('Ended.java', '''
            class Ended {
                public static void main(String[] args) {
                    org.analab.io.file.WholeFile.write(java.nio.file.Path.of(args[0]), out -> System.exit(7));
                }
            }''')
        def java = "${System.getProperty('java.home')}/bin/java"
        def engine = new File(WholeFile.protectionDomain.codeSource.location.toURI())

        expect:
        [java, '-cp', engine, program, folder.resolve('out/a.nc')].execute().waitFor() == 7
        folder.resolve('out').toFile().list() as List == []
    }

    def 'the draft that a kill leaves is removed with its own file named, and no other'() {
        given:
        def drafts = ['a.nc', 'b.nc'].collect { name ->
            def draft = null
            WholeFile.write(folder.resolve(name),
                    { draft = folder.toFile().listFiles().find { it.name.endsWith('.tmp') } } as WholeFile.Content)
            draft
        }
        drafts*.createNewFile()

        when:
        WholeFile.removeDrafts([folder.resolve('a.nc')])

        then:
        drafts*.exists() == [false, true]
    }

    def 'a link stays a link'() {
        given:
        def target = file('target.txt', 'old')
        def link = Files.createSymbolicLink(folder.resolve('link.txt'), target)

        when:
        WholeFile.write(link, 'new')

        then:
        Files.isSymbolicLink(link)
        target.toFile().text == 'new'
    }

    def 'what is in the way is named'() {
        expect:
        refusal { WholeFile.write(folder, '') }.contains('it is a folder')
        refusal { WholeFile.write(file('f', '').resolve('g.csv'), '') }.contains('is a file, not a folder')
    }
}
