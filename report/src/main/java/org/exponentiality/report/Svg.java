package org.exponentiality.report;

import static org.exponentiality.report.Font.TEXT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.exponentiality.report.Layer.Kind;
import org.exponentiality.report.Ticks.Tick;

/** Lays a chart out from top to bottom. It is as wide as a phone, so that its text stays legible on one. */
final class Svg {
    private static final int WIDTH = 400;
    private static final int PANEL = 240;
    /** Around the whole, and between the panel's frame and the ends of its axes. */
    private static final int PAD = 5;

    private static final int KEY = 28;
    private static final String INK = "#222222";
    private static final String MUTED = "#555555";

    private final Chart chart;
    private final StringBuilder marks = new StringBuilder();
    /** The panel's edges. */
    private double left;

    private double right;
    private double top;
    /** How far down the drawing has got. */
    private double depth = PAD;

    private Svg(Chart chart) {
        this.chart = chart;
    }

    /** Returns a document that stands alone, with the title and the description above the panel. */
    static String withHeading(Chart chart) {
        Svg svg = new Svg(chart);
        svg.paragraph(Font.TITLE.wrap(chart.getTitle(), WIDTH - 2 * PAD, 2), Font.TITLE, INK, "start", PAD);
        svg.paragraph(TEXT.wrap(chart.getDescription(), WIDTH - 2 * PAD, 12), TEXT, MUTED, "start", PAD);
        return svg.finish();
    }

    /** Returns the panel and its legend, for a page that prints the heading itself. */
    static String bare(Chart chart) {
        return new Svg(chart).finish();
    }

    private String finish() {
        axes();
        layers();
        legend();
        long height = Math.round(depth + PAD);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + WIDTH * 3 / 2 + "\" height=\""
                + height * 3 / 2 + "\" viewBox=\"0 0 " + WIDTH + " " + height + "\">\n"
                + "<title>" + Markup.escape(chart.getTitle()) + "</title>\n"
                + "<desc>" + Markup.escape(chart.getDescription()) + "</desc>\n"
                + "<rect width=\"" + WIDTH + "\" height=\"" + height + "\" fill=\"#ffffff\"/>\n"
                + "<g font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + TEXT.size()
                + "\" stroke-linejoin=\"round\">\n" + marks + "</g>\n</svg>\n";
    }

    private void axes() {
        List<Tick> up = Ticks.of(chart.y, (double) TEXT.leading() / (PANEL - 2 * PAD));
        List<Tick> across = Ticks.of(chart.x, 0);
        List<String> name = TEXT.wrap(chart.y.label(), PANEL, 2);
        double overhang = widest(across) / 2;
        top = depth + PAD;
        left = Math.ceil(Math.max(overhang, name.size() * TEXT.leading() + widest(up) + 2 * PAD));
        right = Math.floor(WIDTH - Math.max(PAD, overhang - PAD + 2));
        for (int i = 0; i < name.size(); i++) {
            String turned = " transform=\"rotate(-90)\"";
            text(name.get(i), INK, "middle", -(top + PANEL / 2.0), TEXT.size() + 1 + i * TEXT.leading(), turned);
        }
        StringBuilder grid = new StringBuilder();
        for (Tick tick : up) {
            grid.append(move(left, y(tick.position()))).append('H').append(number(right));
            text(tick.label(), MUTED, "end", left - PAD, y(tick.position()) + 4.5, "");
        }
        across.forEach(
                tick -> grid.append(move(x(tick.position()), top)).append('v').append(PANEL));
        for (Tick tick : labelled(across)) {
            text(tick.label(), MUTED, "middle", x(tick.position()), top + PANEL + TEXT.leading(), "");
        }
        path(grid.toString(), "fill=\"none\" stroke=\"#e6e6e6\"");
        path(frame(), "fill=\"none\" stroke=\"#bbbbbb\"");
        depth = top + PANEL + TEXT.leading() + PAD;
        paragraph(TEXT.wrap(chart.x.label(), right - left, 2), TEXT, INK, "middle", (left + right) / 2);
    }

    private static double widest(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> TEXT.width(tick.label()))
                .max()
                .orElse(0);
    }

    /** Returns the ticks, from the left, whose labels keep clear of each other. On a linear axis they are evenly spaced. */
    private List<Tick> labelled(List<Tick> ticks) {
        List<Tick> kept = new ArrayList<>();
        double clear = Double.NEGATIVE_INFINITY;
        for (Tick tick : ticks) {
            double half = (chart.x.isLinear() ? widest(ticks) : TEXT.width(tick.label())) / 2;
            if (x(tick.position()) - half >= clear) {
                kept.add(tick);
                clear = x(tick.position()) + half + PAD;
            }
        }
        return kept;
    }

    /** From back to front: areas, lines, marks and words. */
    private void layers() {
        // Made from the content, so that the charts on one page keep their own.
        String id = "c" + Integer.toHexString((chart + marks.toString()).hashCode());
        marks.append("<clipPath id=\"" + id + "\"><path d=\"" + frame() + "\"/></clipPath>\n");
        marks.append("<g clip-path=\"url(#" + id + ")\">\n");
        for (Kind kind : List.of(Kind.AREA, Kind.LINE, Kind.TICKS, Kind.DOTS)) {
            for (Layer layer : chart.layers) {
                if (layer.kind() == kind) {
                    draw(
                            layer,
                            layer.x().stream().mapToDouble(this::x).toArray(),
                            layer.y().stream().mapToDouble(this::y).toArray());
                }
            }
        }
        marks.append("</g>\n");
        chart.layers.stream().filter(Layer::isText).forEach(this::words);
    }

    private void draw(Layer layer, double[] x, double[] y) {
        boolean joined = layer.kind() == Kind.AREA || layer.kind() == Kind.LINE;
        StringBuilder outline = new StringBuilder();
        for (int i = 0; i < x.length; i++) {
            outline.append(joined && i > 0 ? 'L' : 'M').append(number(x[i]) + " " + number(y[i]));
            outline.append(joined ? "" : layer.kind() == Kind.DOTS ? "h0" : "m-3.5 0h7m-3.5-3.5v7");
        }
        Pen pen = layer.pen();
        String stroke = "fill=\"none\" stroke=\"" + pen.colour() + "\" stroke-width=";
        path(
                outline.toString(),
                switch (layer.kind()) {
                    case AREA -> "fill=\"" + pen.colour() + "\" fill-opacity=\"0.15\"";
                    case DOTS -> stroke + (layer.x().size() > 60 ? "\"3.5\"" : "\"5.5\"") + " stroke-linecap=\"round\"";
                    case LINE -> stroke + "\"1.7\" stroke-dasharray=\"" + pen.dashes() + "\"";
                    default -> stroke + "\"1\"";
                });
    }

    private void words(Layer layer) {
        double x = x(layer.x().get(0));
        boolean starts = layer.kind() == Kind.TEXT_FROM;
        List<String> lines = layer.label()
                .lines()
                .flatMap(line -> TEXT.wrap(line, starts ? right - PAD - x : x - left - PAD, 2).stream())
                .toList();
        double first = y(layer.y().get(0)) + 4.5 - (lines.size() - 1) * TEXT.leading() / 2.0;
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), layer.pen().colour(), starts ? "start" : "end", x, first + i * TEXT.leading(), "");
        }
    }

    /** Fills rows from the left. A label of several lines has a row to itself. */
    private void legend() {
        double x = WIDTH;
        for (Layer layer : chart.layers) {
            List<String> lines = layer.isText() ? List.of() : TEXT.wrap(layer.label(), WIDTH - KEY - 2 * PAD, 3);
            if (lines.isEmpty()) {
                continue;
            }
            double width = lines.size() > 1 ? WIDTH : KEY + TEXT.width(lines.get(0));
            if (x + width > WIDTH - PAD) {
                x = PAD;
                depth += 2;
            } else {
                depth -= TEXT.leading();
            }
            key(layer, x, x + KEY - 6, depth + TEXT.size() - 4.5);
            paragraph(lines, TEXT, INK, "start", x + KEY);
            x += width + 2 * PAD;
        }
    }

    private void key(Layer layer, double from, double to, double y) {
        switch (layer.kind()) {
            case AREA -> draw(layer, new double[] {from, to, to, from}, new double[] {y - 6, y - 6, y + 6, y + 6});
            case LINE -> draw(layer, new double[] {from, to}, new double[] {y, y});
            default -> draw(layer, new double[] {(from + to) / 2}, new double[] {y});
        }
    }

    private void paragraph(List<String> lines, Font font, String colour, String anchor, double x) {
        String style = font.bold() ? " font-size=\"" + font.size() + "\" font-weight=\"bold\"" : "";
        for (String line : lines) {
            text(line, colour, anchor, x, depth + font.size(), style);
            depth += font.leading();
        }
    }

    private void text(String text, String colour, String anchor, double x, double y, String style) {
        marks.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" fill=\"" + colour + "\" text-anchor=\""
                + anchor + "\"" + style + ">" + Markup.escape(text) + "</text>\n");
    }

    private void path(String outline, String style) {
        marks.append("<path d=\"" + outline + "\" " + style + "/>\n");
    }

    private String frame() {
        return move(left, top) + "H" + number(right) + "v" + PANEL + "H" + number(left) + "z";
    }

    private double x(double position) {
        return left + PAD + position * (right - left - 2 * PAD);
    }

    private double y(double position) {
        return top + PANEL - PAD - position * (PANEL - 2 * PAD);
    }

    private static String move(double x, double y) {
        return "M" + number(x) + " " + number(y);
    }

    /** One decimal is finer than a screen. The nudge keeps the last digits, in which JDKs differ, off a half. */
    private static String number(double x) {
        return BigDecimal.valueOf(Math.round(10 * x + 1e-6), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
