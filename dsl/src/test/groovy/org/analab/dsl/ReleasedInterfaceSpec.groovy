package org.analab.dsl

import java.nio.file.Files
import org.analab.dsl.language.ReferencePage
import org.analab.dsl.session.Installation

/** Scripts and programs may use every line of released/interface.txt, so lines are added to it and never removed. */
class ReleasedInterfaceSpec extends ScriptSpecification {
    def 'everything that was released is still there, and everything new is listed'() {
        given:
        def list = Installation.home().resolve('dsl/src/test/resources/released/interface.txt')
        def today = PublicInterface.lines { String script -> run "demo\n$script" }
        if (Boolean.getBoolean('analab.update')) {
            Files.write(list, new TreeSet(Files.readAllLines(list) + today))
        }
        def released = Files.readAllLines(list) as Set
        def lost = released - today
        def added = today - released

        expect:
        assert lost.isEmpty(), "Released, and now missing:\n${lost.join('\n')}"
        assert added.isEmpty(), "New:\n${added.join('\n')}\nTo promise these for good, run: $ReferencePage.UPDATE"
    }
}
