package io.github.trisphere.plot.internal.output;

import io.github.trisphere.core.internal.support.Text;
import java.awt.Graphics2D;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Turns a drawing into an SVG document, through Batik, with the letters that it uses embedded. */
public final class SvgEncoder {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  /** What a browser needs of a font. The other tables would refer to letters that are left out. */
  private static final List<String> TABLES =
      List.of("OS/2", "cmap", "cvt ", "fpgm", "name", "post", "prep");

  private SvgEncoder() {}

  /** The drawing is enlarged by a factor, to fill the given size. */
  public static byte[] of(int width, int height, double zoom, Consumer<Graphics2D> drawing) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .getDOMImplementation()
              .createDocument(NAMESPACE, "svg", null);
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setComment(null);
      context.setPrecision(2);
      context.setImageHandler(
          new ImageHandlerBase64Encoder() {
            // Batik's own encoder is in a further library.
            @Override
            public void encodeImage(RenderedImage image, OutputStream out) {
              ImageFiles.writePng(image, 1, out);
            }
          });
      SVGGraphics2D g = new SVGGraphics2D(context, false);
      drawing.accept(g);
      Element root = g.getRoot();
      root.setAttribute("width", Integer.toString(width));
      root.setAttribute("height", Integer.toString(height));
      root.setAttribute(
          "viewBox", "0 0 " + Text.number(width / zoom) + " " + Text.number(height / zoom));
      embedFont(root);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(bytes));
      return bytes.toByteArray();
    } catch (IOException | ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("Cannot make an SVG document: " + e, e);
    }
  }

  /** Browsers use the embedded letters. Editors need the font installed, or take the next named. */
  private static void embedFont(Element root) throws IOException {
    NodeList elements = root.getElementsByTagName("*");
    for (int i = 0; i < elements.getLength(); i++) {
      ((Element) elements.item(i)).removeAttribute("font-family");
    }
    // Verdana's letters are nearly as wide as DejaVu's.
    root.setAttribute("font-family", "'DejaVu Sans', Verdana, sans-serif");
    TTFSubsetter letters = new TTFSubsetter(PdfText.parse(false), TABLES);
    (root.getTextContent() + " ").codePoints().forEach(letters::add);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    letters.writeToStream(file);
    Element style = root.getOwnerDocument().createElementNS(NAMESPACE, "style");
    style.setTextContent(
        "@font-face { font-family: 'DejaVu Sans'; src: url(data:font/ttf;base64,"
            + Base64.getEncoder().encodeToString(file.toByteArray())
            + ") }");
    root.insertBefore(style, root.getFirstChild());
  }
}
