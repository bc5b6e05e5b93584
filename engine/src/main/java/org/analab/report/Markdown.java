package org.analab.report;

import java.util.List;
import java.util.Set;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.jspecify.annotations.Nullable;

/** A report's text: Markdown with tables, and formulas between dollar signs. HTML in it stays text. */
final class Markdown {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());

    private Markdown() {}

    static String html(String text) {
        Node document = Parser.builder()
                .extensions(TABLES)
                .customInlineContentParserFactory(new Dollars())
                .build()
                .parse(unindented(text));
        document.accept(new WithinThePage());
        return Html.printable(HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .nodeRendererFactory(context -> new FormulaWriter(context.getWriter()))
                .build()
                .render(document));
    }

    /** Text that is indented with its script is no block of code. It may start straight after its quotes. */
    private static String unindented(String text) {
        int firstBreak = text.indexOf('\n') + 1;
        return text.substring(0, firstBreak).stripLeading()
                + text.substring(firstBreak).stripTrailing().stripIndent();
    }

    /** The page has its own first heading, and loads no picture from elsewhere. */
    private static final class WithinThePage extends AbstractVisitor {
        @Override
        public void visit(Heading heading) {
            heading.setLevel(Math.min(6, heading.getLevel() + 1));
            visitChildren(heading);
        }

        @Override
        public void visit(Image image) {
            Monitor.current()
                    .warn("The report only links to the picture " + Text.quote(image.getDestination())
                            + ". To show a plot in it, give the plot as one of its items.");
            Link link = new Link(image.getDestination(), image.getTitle());
            while (image.getFirstChild() != null) {
                link.appendChild(image.getFirstChild());
            }
            image.insertAfter(link);
            image.unlink();
        }
    }

    private static final class Formula extends CustomNode {
        final String tex;
        final boolean displayed;

        Formula(String tex, boolean displayed) {
            this.tex = tex;
            this.displayed = displayed;
        }
    }

    private static final class Dollars implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return state -> formula(state.scanner());
        }

        /** As in Pandoc, a lone dollar sign with a space inside it or a digit after it is money. */
        private static @Nullable ParsedInline formula(Scanner scanner) {
            int dollars = scanner.matchMultiple('$');
            Position start = scanner.position();
            while (scanner.hasNext() && scanner.peek() != '$') {
                scanner.next('\\');
                scanner.next();
            }
            String tex = scanner.getSource(start, scanner.position()).getContent();
            boolean closed = dollars <= 2 && !tex.isBlank() && scanner.next("$".repeat(dollars));
            boolean money = dollars == 1 && (!tex.equals(tex.strip()) || Character.isDigit(scanner.peek()));
            return closed && !money
                    ? ParsedInline.of(new Formula(tex, dollars == 2), scanner.position())
                    : ParsedInline.none();
        }
    }

    private record FormulaWriter(HtmlWriter out) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Formula.class);
        }

        @Override
        public void render(Node node) {
            Formula formula = (Formula) node;
            try {
                out.raw(MathMl.of(formula.tex, formula.displayed));
            } catch (IllegalArgumentException fault) {
                Monitor.current()
                        .warn("The formula " + Text.quote(formula.tex.strip()) + " "
                                + Text.safe(String.valueOf(fault.getMessage()))
                                + ". The report shows it as it is written.");
                out.text((formula.displayed ? "$$" : "$") + formula.tex + (formula.displayed ? "$$" : "$"));
            }
        }
    }
}
