package org.analab.report

import javax.xml.parsers.DocumentBuilderFactory
import org.analab.core.Monitor
import spock.lang.Specification

class MarkdownSpec extends Specification {
    List<String> warnings = []

    def '#text becomes #html'() {
        expect:
        render(text).contains(html)
        warnings == []

        where:
        text                                  | html
        '# Aim'                               | '<h2>Aim</h2>'
        'One\n        **two**\n\n        - a' | '<strong>two</strong></p>\n<ul>'
        'a | b\n--|--\n1 | 2'                 | '<td>2</td>'
        '<script>x</script> & <b>'            | '&lt;script&gt;x&lt;/script&gt; &amp; &lt;b&gt;'
        '[a](javascript:x)'                   | 'href=""'
        'a\u001b[31m'                         | 'a\\u001b[31m'
        'from $5 to $6'                       | '<p>from $5 to $6</p>'
        '\\$x\\$ and `$y$`'                   | '$x$ and <code>$y$</code>'
        '$a_1 * b_2 * c$'                     | '<mo stretchy="false">*</mo><msub><mi>b</mi>'
        '$$x$$'                               | '<math display="block">'
    }

    def 'the formula #tex is #mathMl'() {
        expect:
        MathMl.of(tex, false).replaceAll(/<\/?(math|mrow)>| stretchy="false"/, '') == mathMl

        where:
        tex                  | mathMl
        '\\sigma_b^2'        | '<msubsup><mi>σ</mi><mi>b</mi><mn>2</mn></msubsup>'
        'B^{-1}'             | '<msup><mi>B</mi><mo>−</mo><mn>1</mn></msup>'
        '\\frac12 0.5'       | '<mfrac><mn>1</mn><mn>2</mn></mfrac><mn>0.5</mn>'
        '\\sum_i'            | '<munder><mo>∑</mo><mi>i</mi></munder>'
        '\\mathcal{N}'       | '<mi>𝒩</mi>'
        'a < \\text{<b>}'    | '<mi>a</mi><mo>&lt;</mo><mtext>&lt;b&gt;</mtext>'
    }

    def '#text stays as it is written, with a warning'() {
        expect:
        !render(text).contains('<math')
        warnings.size() == 1
        warnings[0].contains(warning)

        where:
        text                     | warning
        '$\\nosuch$'             | 'unknown command \\nosuch'
        '$\\frac{1}{2$'          | 'lacks a }'
        '$x^$'                   | 'lacks something'
        '$\beta$'                | 'write each one twice'
        '$' + '{' * 999 + '$'    | 'nested too deeply'
        '![map](pictures/a.png)' | 'only links to the picture'
    }

    def 'any run of TeX gives a well-formed page'() {
        given:
        def random = new Random(1)
        def parts = ['x', '12', '_', '^', '{', '}', '&', '\\\\', '\\frac', '\\left', '\\right', '(', '<', '"', "'", '[',
                     '\\begin{pmatrix}', '\\end{pmatrix}', '\\text', '\\sqrt', '\\hat', '\\mathbf', '\\', ' ', '𝒩']
        def parser = DocumentBuilderFactory.newInstance().newDocumentBuilder()

        when:
        def pages = (1..400).collect {
            render('$$' + (0..random.nextInt(6)).collect { parts[random.nextInt(parts.size())] }.join() + '$$')
        }
        pages.each { parser.parse(new ByteArrayInputStream("<r>$it</r>".toString().getBytes('UTF-8'))) }

        then:
        pages.count { it.contains('<math') } > 30
    }

    private String render(String text) {
        def heard = warnings
        new Monitor() {
            void warn(String message) {
                heard << message
            }
        }.watch { Markdown.html(text) }
    }
}
