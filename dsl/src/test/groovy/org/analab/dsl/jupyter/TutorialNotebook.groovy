package org.analab.dsl.jupyter

import com.google.gson.GsonBuilder
import java.nio.file.Path

/** Makes a notebook of a page of the manual: a code cell for each Groovy block, and text cells between them. */
class TutorialNotebook {
    static final String UPDATE = 'mvn test -Dquick -Dtest=NotebookSpec -Dsurefire.failIfNoSpecifiedTests=false ' +
            '-Danalab.update=true'

    static final String HOW = 'This is a notebook. Shift+Enter runs a cell, Tab completes, and Shift+Tab shows help.'

    static String of(String page) {
        List cells = page.split(/(?m)^```groovy\n/).toList().indexed().collectMany { i, part ->
            def pieces = i == 0 ? [null, part.replaceFirst(/\n/, "\n\n$HOW\n")] : part.split(/(?m)^```$/, 2).toList()
            [pieces[0] ? cell('code', pieces[0]) + [execution_count: null, outputs: []] : null,
             withoutLinks(pieces[1]).trim() ? cell('markdown', withoutLinks(pieces[1])) : null].findAll()
        }
        def kernel = [display_name: 'Analab', language: 'groovy', name: 'analab']
        def notebook = [cells: cells, metadata: [kernelspec: kernel], nbformat: 4, nbformat_minor: 4]
        new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create().toJson(notebook) + '\n'
    }

    private static Map cell(String type, String text) {
        [cell_type: type, metadata: [:], source: text.strip().split(/(?<=\n)/).toList()]
    }

    /** The notebook is copied away from the manual, draws its pictures itself, and is not typed into a shell. */
    private static String withoutLinks(String text) {
        text.replaceAll(/!\[[^\]]*]\([^)]*\)\n*|(?s)Start the shell.*?\n\n/, '')
                .replaceAll(/\[([^\]]*)]\((?!http)([^)#]*)[^)]*\)/) { all, words, page ->
                    page ? "$words (`${Path.of('docs/learn', page).normalize().join('/')}`)" : words
                }
    }
}
