package org.analab.dsl.jupyter

import com.google.gson.Gson
import java.nio.file.Files
import org.analab.core.AnalabException
import org.analab.dsl.ScriptSpecification
import org.analab.dsl.session.Installation
import org.analab.report.NotebookHtml

/** What needs no Jupyter. The kernel itself is tested with Jupyter's own tools, by .ci/jupyter. */
class NotebookSpec extends ScriptSpecification {
    def 'the notebook of the tutorial is up to date'() {
        given:
        def file = Installation.home().resolve('scripts/tutorial.ipynb')
        def page = Installation.home().resolve('docs/learn/tutorial.md')
        def text = TutorialNotebook.of(Files.readString(page).normalize())
        if (Boolean.getBoolean('analab.update')) {
            Files.writeString(file, text)
        }
        boolean current = Files.readString(file).normalize() == text

        expect:
        assert current, "Run: $TutorialNotebook.UPDATE"
    }

    def 'a signature is the HMAC of RFC 4231, and is good once'() {
        given:
        def signatures = new Signatures('hmac-sha256', 'Jefe')
        def parts = ['what do ya want ', 'for nothing?']*.bytes
        def right = '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843'
        def tried = ['', right.reverse(), right, right]

        expect:
        tried.collect { signatures.accepts(it.bytes, parts) } == [false, false, true, false]
    }

    def 'a connection file with #fault is refused before anything listens'() {
        given:
        def file = Files.writeString(folder.resolve('c.json'), text)

        when:
        Kernel.run(file, folder)

        then:
        AnalabException refusal = thrown()
        refusal.message.contains(cause)

        where:
        fault               | text                                         | cause
        'no JSON'           | '[1'                                         | 'no connection file'
        'no key'            | '{"transport": "tcp"}'                       | 'gives no key'
        'no address'        | '{"transport": "tcp", "key": "k"}'           | 'gives no ip'
        'another transport' | '{"transport": "ipc", "key": "k"}'           | "transport 'ipc'"
        'another signature' | '{"signature_scheme": "rot-13", "key": "k"}' | "sign with 'rot-13'"
    }

    def 'the kernel is registered where Jupyter looks'() {
        when:
        Registration.install(Registration.usersFolder([JUPYTER_DATA_DIR: folder.toString()]))
        def kernel = new Gson().fromJson(folder.resolve('kernels/analab/kernel.json').toFile().text, Map)

        then:
        new File(kernel.argv[0]).canExecute()
        kernel.argv.tail() == ['jupyter', 'kernel', '{connection_file}']
    }

    def 'as HTML, #script shows #shown'() {
        when:
        def html = NotebookHtml.of(run(script)).get()

        then:
        html.replaceAll(/<[^>]*>/, '|').replaceAll(/\|+/, '|').contains(shown)

        where:
        script                                  | shown
        "Table.of([[a: '<b>', n: 1.5]])"        | '|a|n|&lt;b&gt;|1.5|'
        'Table.of((1..99).collect { [n: it] })' | '|12|…|94|95|96|97|98|99|99 rows|'
        'demo; analyze oi'                      | '|observations|91 used (4 suspect), 2 rejected (HVN, MWN), 7 missing'
        'demo; crossValidate()'                 | '|set|count|rmse|mae|bias|ratio|T|91|'
        'matrixOf([[1, 2], [3, 4]])'            | '|2 x 2 matrix|0|1|0|1|2|1|3|4|'
    }
}
