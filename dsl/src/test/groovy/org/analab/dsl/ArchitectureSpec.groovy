package org.analab.dsl

import org.analab.dsl.session.Installation
import spock.lang.Specification

class ArchitectureSpec extends Specification {
    static final LAYERS = ['word', 'session', 'picture', 'language', 'script', 'shell', 'jupyter', 'batch', 'cli']

    def 'each package imports only those before it'() {
        given:
        def faults = []
        Installation.home().resolve('dsl/src/main').toFile().traverse(nameFilter: ~/.*\.(java|groovy)/) { file ->
            def allowed = LAYERS.take(LAYERS.indexOf(file.parentFile.name) + 1)
            def used = (file.getText('UTF-8') =~ /(?m)^import org\.analab\.dsl\.(\w+)/).collect { it[1] }
            faults += (used - allowed).collect { "$file.name imports $it" }
        }

        expect:
        faults == []
    }
}
