package org.analab.plot.export;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.StringWriter;
import java.util.Base64;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.analab.plot.drawing.Theme;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes a drawing as an SVG document in which text is text. */
public final class Svg {
    private static final String FONTS = "DejaVu Sans, Verdana, sans-serif";
    private static final Pattern BEYOND_HUNDREDTHS = Pattern.compile("(?<=\\.\\d\\d)\\d+");

    private Svg() {}

    /** The size is in points. */
    public static String encode(double width, double height, Consumer<Graphics2D> painter) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setImageHandler(new EmbeddedImages());
            SVGGraphics2D g = new SVGGraphics2D(context, false);
            painter.accept(Theme.vector(g));
            Element root = g.getRoot();
            root.setAttribute("width", String.valueOf(width));
            root.setAttribute("height", String.valueOf(height));
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            tidy(root);
            // Batik's own writer would name a DTD on the web.
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            writer.transform(new DOMSource(root), new StreamResult(text));
            return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + text + "\n";
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Names the fonts that the text was measured in, and drops digits that cannot be seen. */
    private static void tidy(Element element) {
        if (element.hasAttribute("font-family")) {
            element.setAttribute("font-family", FONTS);
        }
        if (element.hasAttribute("d")) {
            element.setAttribute(
                    "d", BEYOND_HUNDREDTHS.matcher(element.getAttribute("d")).replaceAll(""));
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                tidy(inner);
            }
        }
    }

    private static final class EmbeddedImages extends DefaultImageHandler {
        @Override
        protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
            String png = Base64.getEncoder().encodeToString(Png.encode((BufferedImage) image));
            element.setAttributeNS(XLINK_NAMESPACE_URI, "xlink:href", "data:image/png;base64," + png);
            element.setAttribute("preserveAspectRatio", "none");
        }
    }
}
