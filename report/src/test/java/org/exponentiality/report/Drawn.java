package org.exponentiality.report;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.exponentiality.Sample;
import org.exponentiality.report.Layer.Kind;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A layer of a chart, read back in the values on its axes. */
final class Drawn {
    final double[] x;
    final double[] y;

    private Drawn(Chart chart, Layer layer) {
        x = values(chart.x, layer.x());
        y = values(chart.y, layer.y());
    }

    static Drawn of(Chart chart, Kind kind, Pen pen) {
        return new Drawn(
                chart,
                chart.layers.stream()
                        .filter(layer -> layer.kind() == kind && layer.pen().equals(pen))
                        .findFirst()
                        .orElseThrow());
    }

    /** Returns the height of a line at a place, by interpolation. */
    double at(double place) {
        int i = 1;
        while (i < x.length - 1 && x[i] < place) {
            i++;
        }
        return y[i - 1] + (y[i] - y[i - 1]) * (place - x[i - 1]) / (x[i] - x[i - 1]);
    }

    private static double[] values(Axis axis, List<Double> positions) {
        return positions.stream()
                .mapToDouble(position -> axis.at(position) * axis.unit().doubleValue())
                .toArray();
    }

    static List<Chart> all(Sample sample) {
        SampleCharts charts = SampleCharts.of(sample);
        return List.of(
                charts.probabilityPlot(),
                charts.totalTimeOnTest(),
                charts.survival(),
                charts.momentGeneratingFunction(),
                charts.normalizedSpacings(),
                charts.failureRate(),
                charts.weibullPlot());
    }

    static boolean leavesItsBand(Sample sample) {
        return SampleCharts.of(sample).probabilityPlot().getDescription().contains("Orange points");
    }

    /** Returns an ordered standard exponential sample. */
    static double[] exponential(int n, Random random) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> (i == 0 ? 0 : x[i - 1]) - Math.log1p(-random.nextDouble()) / (n - i));
        return x;
    }

    /** Parses the SVG, which fails unless it is well-formed, and returns its elements of one name. */
    static List<Element> elements(String svg, String name) {
        try {
            Document document = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)));
            NodeList nodes = document.getElementsByTagName(name);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> (Element) nodes.item(i))
                    .toList();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError(e);
        }
    }

    static List<String> texts(Chart chart) {
        return elements(chart.toSvg(), "text").stream()
                .map(Element::getTextContent)
                .toList();
    }
}
