package org.analab.report;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a formula in the usual part of TeX into MathML, which browsers set with no script and no network. */
final class MathMl {
    private static final int DEEPEST = 40;
    private static final Pattern TOKEN = Pattern.compile("(?s)\\s*(\\\\[a-zA-Z]+|\\\\.|\\d+(\\.\\d+)?|\\S)");
    private static final Set<String> CLOSERS = Set.of("", "}", "&", "\\\\", "\\right", "\\end");

    private final String tex;
    private int at;
    private int depth;
    private boolean upright;

    private MathMl(String tex) {
        this.tex = tex;
    }

    /** Throws an IllegalArgumentException that says what is wrong, in words that follow "The formula". */
    static String of(String tex, boolean displayed) {
        if (Pattern.compile("[\\x08\\f\\t\\r][a-z]").matcher(tex).find()) {
            throw new IllegalArgumentException("has lost a backslash: in a script, write each one twice");
        }
        MathMl formula = new MathMl(tex);
        String row = formula.row();
        formula.expect("");
        return (displayed ? "<math display=\"block\">" : "<math>") + row + "</math>";
    }

    private String peek() {
        Matcher token = TOKEN.matcher(tex).region(at, tex.length());
        return token.lookingAt() ? token.group(1) : "";
    }

    private String next() {
        String token = peek();
        at = tex.indexOf(token, at) + token.length();
        return token;
    }

    private void expect(String wanted) {
        String found = next();
        if (!found.equals(wanted)) {
            throw new IllegalArgumentException(found.isEmpty() ? "lacks a " + wanted : "has a stray " + found);
        }
    }

    private String row() {
        StringBuilder row = new StringBuilder();
        while (!CLOSERS.contains(peek())) {
            row.append(scripted());
        }
        return element("mrow", row.toString());
    }

    private String scripted() {
        boolean limits = TexSymbols.WITH_LIMITS.contains(peek());
        String base = peek().matches("[_^]") ? "<mrow></mrow>" : atom();
        String below = "";
        String above = "";
        while (peek().matches("[_^']")) {
            switch (next()) {
                case "_" -> below += argument();
                case "^" -> above += argument();
                default -> above += "<mo>′</mo>";
            }
        }
        if (below.isEmpty() && above.isEmpty()) {
            return base;
        }
        String tag = "m" + (below.isEmpty() ? "" : limits ? "under" : "sub")
                + (above.isEmpty() ? "" : limits ? "over" : "sup");
        return element(
                tag,
                base
                        + (below.isEmpty() ? "" : element("mrow", below))
                        + (above.isEmpty() ? "" : element("mrow", above)));
    }

    /** A group or one token. As in TeX, that is one digit of a number. */
    private String argument() {
        String token = peek();
        if (token.matches("\\d.+")) {
            at = tex.indexOf(token, at) + 1;
            return element("mn", token.substring(0, 1));
        }
        return atom();
    }

    private String atom() {
        String token = next();
        if (CLOSERS.contains(token) || token.matches("[_^]")) {
            throw new IllegalArgumentException("lacks something before " + (token.isEmpty() ? "its end" : token));
        }
        if (++depth > DEEPEST) {
            throw new IllegalArgumentException("is nested too deeply");
        }
        String atom = switch (token) {
            case "{" -> {
                String group = row();
                expect("}");
                yield group;
            }
            case "\\frac", "\\tfrac", "\\dfrac" -> element("mfrac", argument() + argument());
            case "\\sqrt" -> peek().equals("[") ? root() : element("msqrt", argument());
            case "\\mathbf" -> "<mrow style=\"font-weight:bold\">" + uprightArgument() + "</mrow>";
            case "\\boldsymbol", "\\bm" -> "<mrow style=\"font-weight:bold\">" + argument() + "</mrow>";
            case "\\mathrm", "\\mathsf" -> uprightArgument();
            case "\\mathcal", "\\mathbb" -> element("mi", TexSymbols.capital(token, text()));
            case "\\text" -> element("mtext", Html.escape(text()).replace(' ', '\u00a0'));
            case "\\operatorname" -> function(Html.escape(text()));
            case "\\left" -> fenced();
            case "\\begin" -> table(text());
            default -> symbol(token);
        };
        depth--;
        return atom;
    }

    private String root() {
        expect("[");
        String degree = atom();
        expect("]");
        return element("mroot", argument() + degree);
    }

    private String uprightArgument() {
        boolean before = upright;
        upright = true;
        String argument = argument();
        upright = before;
        return argument;
    }

    /** A group as it is written, or one token. */
    private String text() {
        String first = next();
        if (!first.equals("{")) {
            return first;
        }
        int start = at;
        at = tex.indexOf('}', start) + 1;
        if (at == 0) {
            throw new IllegalArgumentException("lacks a }");
        }
        return tex.substring(start, at - 1);
    }

    private String fenced() {
        String inside = fence(next()) + row();
        expect("\\right");
        return element("mrow", inside + fence(next()));
    }

    private static String fence(String token) {
        return token.equals(".") ? "" : element("mo", Html.escape(TexSymbols.OPERATORS.getOrDefault(token, token)));
    }

    private String table(String kind) {
        String fences = TexSymbols.TABLES.get(kind);
        if (fences == null) {
            throw new IllegalArgumentException("has the unknown environment " + kind);
        }
        StringBuilder rows = new StringBuilder("<mtr>" + element("mtd", row()));
        while (peek().equals("&") || peek().equals("\\\\")) {
            rows.append(next().equals("&") ? "" : "</mtr><mtr>").append(element("mtd", row()));
        }
        expect("\\end");
        text();
        return element(
                "mrow",
                fence(fences.substring(0, 1)) + "<mtable class=\"" + kind + "\">" + rows + "</mtr></mtable>"
                        + fence(fences.substring(1)));
    }

    private String symbol(String token) {
        if (TexSymbols.ACCENTS.containsKey(token)) {
            return "<mover accent=\"true\">" + argument() + element("mo", TexSymbols.ACCENTS.get(token)) + "</mover>";
        }
        if (TexSymbols.SPACES.containsKey(token)) {
            return "<mspace width=\"" + TexSymbols.SPACES.get(token) + "em\"></mspace>";
        }
        if (TexSymbols.FUNCTIONS.contains(token)) {
            return function(token.substring(1));
        }
        String letter = TexSymbols.LETTERS.getOrDefault(token, token);
        if (TexSymbols.LETTERS.containsKey(token) || Character.isLetter(token.codePointAt(0))) {
            boolean capitalGreek = letter.matches("[Α-Ω∞∇]");
            return (upright || capitalGreek ? "<mi mathvariant=\"normal\">" : "<mi>") + letter + "</mi>";
        }
        if (token.startsWith("\\") && !TexSymbols.OPERATORS.containsKey(token)) {
            throw new IllegalArgumentException("has the unknown command " + token);
        }
        String sign = Html.escape(TexSymbols.OPERATORS.getOrDefault(token, token));
        // Only the fences of \left and \right grow.
        return Character.isDigit(token.charAt(0)) ? element("mn", token) : "<mo stretchy=\"false\">" + sign + "</mo>";
    }

    private static String function(String name) {
        return "<mo lspace=\"0.15em\" rspace=\"0.15em\">" + name + "</mo>";
    }

    private static String element(String tag, @Nullable String content) {
        return "<" + tag + ">" + content + "</" + tag + ">";
    }
}
