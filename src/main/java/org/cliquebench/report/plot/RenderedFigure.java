package org.cliquebench.report.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.cliquebench.util.NumberFormatter;
import org.w3c.dom.Element;

/**
 * A figure as SVG, PDF and PNG.
 *
 * @param files the bytes by file name
 */
public record RenderedFigure(String name, String title, String caption, Map<String, byte[]> files) {
    /** The PNG resolution, which equals 297 dpi. */
    private static final int PIXELS_PER_UNIT = 3;

    public static RenderedFigure of(Figure figure) {
        try {
            ChartDrawing drawing = ChartRenderer.createDrawing(figure.chart());
            String name = figure.name();
            Map<String, byte[]> files =
                    Map.of(name + ".svg", toSvg(drawing), name + ".pdf", toPdf(drawing), name + ".png", toPng(drawing));
            return new RenderedFigure(name, figure.title(), figure.caption(), new TreeMap<>(files));
        } catch (IOException | ParserConfigurationException e) {
            throw new IllegalStateException("cannot render " + figure.name() + " in memory", e);
        }
    }

    public byte[] getSvg() {
        return requireNonNull(files.get(name + ".svg"));
    }

    private static byte[] toSvg(ChartDrawing drawing) throws IOException, ParserConfigurationException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
        context.setComment(null);
        context.setPrecision(2);
        SVGGraphics2D graphics = new TaggedSvgGraphics(context);
        graphics.setSVGCanvasSize(new Dimension(drawing.width(), drawing.height()));
        paintDrawing(drawing, graphics);
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + drawing.width() + " " + drawing.height());
        root.setAttribute(
                "width", NumberFormatter.formatFixedPoint(drawing.width() * ChartDrawing.POINTS_PER_UNIT, 1) + "pt");
        root.setAttribute(
                "height", NumberFormatter.formatFixedPoint(drawing.height() * ChartDrawing.POINTS_PER_UNIT, 1) + "pt");
        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, true);
        // DejaVu Sans may not be installed where the SVG is viewed. Verdana has nearly the same widths.
        return text.toString()
                .replaceAll("font-family=\"[^\"<]*\"", "font-family=\"'DejaVu Sans', Verdana, sans-serif\"")
                .replaceFirst("(?s)<!DOCTYPE.*?>", "")
                .getBytes(UTF_8);
    }

    /** Encodes {@code drawing} as PDF. Text is converted to outlines, so no font is embedded. */
    private static byte[] toPdf(ChartDrawing drawing) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDRectangle size = new PDRectangle((float) (drawing.width() * ChartDrawing.POINTS_PER_UNIT), (float)
                    (drawing.height() * ChartDrawing.POINTS_PER_UNIT));
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
            graphics.scale(ChartDrawing.POINTS_PER_UNIT, ChartDrawing.POINTS_PER_UNIT);
            paintDrawing(drawing, graphics);
            graphics.dispose();
            PDPage page = new PDPage(size);
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Compressed objects would need PDF 1.6, of which pdflatex warns.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    private static byte[] toPng(ChartDrawing drawing) throws IOException {
        BufferedImage image = new BufferedImage(
                drawing.width() * PIXELS_PER_UNIT, drawing.height() * PIXELS_PER_UNIT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
        paintDrawing(drawing, graphics);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    private static void paintDrawing(ChartDrawing drawing, Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        // JFreeChart restores this hint after changing it, and Batik rejects a null value.
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, drawing.width(), drawing.height());
        drawing.painter().accept(graphics);
    }
}
