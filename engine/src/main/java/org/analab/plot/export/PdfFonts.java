package org.analab.plot.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.font.TextAttribute;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.analab.plot.drawing.Theme;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Embeds the fonts that Java measured the text in, so that it stays text and keeps its place. */
final class PdfFonts extends PdfBoxGraphics2DFontTextDrawer {
    /** The files behind Java's sans-serif on the usual systems: plain, bold and italic. */
    private static final List<String> FILES = List.of(
            "(DejaVuSans|NotoSans-Regular|LiberationSans-Regular|arial|Verdana)",
            "(DejaVuSans-Bold|NotoSans-Bold|LiberationSans-Bold|arialbd|(Arial|Verdana) Bold)",
            "(DejaVuSans-Oblique|NotoSans-Italic|LiberationSans-Italic|ariali|(Arial|Verdana) Italic)");

    private static final String SHIPPED = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final String SAMPLE = "Temperature 1234567890";

    private final PDDocument document;
    private final List<File> installed =
            new FontFileFinder().find().stream().map(File::new).sorted().toList();
    private final Map<Integer, PDFont> byStyle = new HashMap<>();

    PdfFonts(PDDocument document) {
        this.document = document;
    }

    @Override
    protected boolean hasDynamicFontMapping() {
        return true;
    }

    @Override
    protected PDFont mapFont(Font font, IFontTextDrawerEnv env) throws IOException {
        PDFont embedded = byStyle.get(font.getStyle());
        if (embedded == null) {
            embedded = closest(font);
            byStyle.put(font.getStyle(), embedded);
        }
        return embedded;
    }

    private PDFont closest(Font font) throws IOException {
        String names = "(?i)" + FILES.get(font.isBold() ? 1 : font.isItalic() ? 2 : 0) + "\\.ttf";
        double wanted = 1000 * Theme.width(SAMPLE, font) / font.getSize2D();
        for (String pattern : List.of(names, "(?i)" + FILES.get(0) + "\\.ttf")) {
            for (File file : installed) {
                if (file.getName().matches(pattern) && Math.abs(width(file) / wanted - 1) < 0.06) {
                    return PDType0Font.load(document, file);
                }
            }
        }
        try (InputStream shipped = PDFont.class.getResourceAsStream(SHIPPED)) {
            return PDType0Font.load(document, shipped);
        }
    }

    /** Of the sample, in thousandths of the size; NaN if the file cannot be embedded. */
    private static double width(File file) {
        try (PDDocument trial = new PDDocument()) {
            return PDType0Font.load(trial, file).getStringWidth(SAMPLE);
        } catch (IOException | IllegalArgumentException unusable) {
            return Double.NaN;
        }
    }

    /** A text with a character that the font lacks is drawn as outlines. */
    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) throws IOException {
        StringBuilder characters = new StringBuilder();
        for (char c = text.first(); c != AttributedCharacterIterator.DONE; c = text.next()) {
            characters.append(c);
        }
        text.first();
        Font font = text.getAttribute(TextAttribute.FONT) instanceof Font own ? own : env.getFont();
        try {
            mapFont(font, env).encode(characters.toString());
            return !Bidi.requiresBidi(characters.toString().toCharArray(), 0, characters.length());
        } catch (IllegalArgumentException noGlyph) {
            return false;
        }
    }
}
