package org.exponentiality.report;

import static com.google.common.base.Verify.verify;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jetbrains.letsPlot.core.util.PlotSvgExportCommon;

/** Has Lets-Plot draw a chart, and makes its SVG small, scalable and the same every time. */
final class LetsPlot {
    private static final Function<Map<String, Object>, String> EXPORT = QuietLoader.instantiate(Export.class);
    // A caller's text is escaped, so it is never inside a tag.
    private static final Pattern TAG = Pattern.compile("<[^>]*>");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");
    private static final Pattern ID = Pattern.compile(" id=\"([^\"]+)\"");
    private static final Pattern UNUSED =
            Pattern.compile(" clip-bounds-jfx=\"[^\"]*\"| (?:stroke|fill)-opacity=\"1\"| transform=\"\"");
    private static final Pattern UNUSED_STYLE =
            Pattern.compile("#\\w+ \\.[\\w-]*(?:tooltip|facet|caption)[^}]*} ?|[\\w-]*user-select: none; ");

    private LetsPlot() {}

    static String draw(Chart chart) {
        String svg =
                export(chart).replaceAll("(?<=\\S)" + PlotSpec.LEGEND_GAP, "").replaceAll("\\s+", " ");
        int body = svg.indexOf("</style>");
        verify(svg.contains("clip-path="), "Lets-Plot drew no chart: %s", svg);
        String style = UNUSED_STYLE
                .matcher(svg.substring(svg.indexOf("<style"), body))
                .replaceAll("")
                .replace(PlotSpec.SUBTITLE_LINE + "px", "13px");
        String marks = TAG.matcher(svg.substring(body).replace("> ", ">").replace(" <", "<"))
                .replaceAll(tag -> Matcher.quoteReplacement(shorten(tag.group())));
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plt-container\" role=\"img\" width=\""
                + PlotSpec.WIDTH
                + "\" height=\"" + PlotSpec.HEIGHT + "\" viewBox=\"0 0 " + PlotSpec.WIDTH + " " + PlotSpec.HEIGHT
                + "\">\n"
                + "<title>" + Markup.escape(chart.getTitle()) + "</title>\n"
                + "<desc>" + Markup.escape(chart.getDescription()) + "</desc>\n"
                + withStableIds(style + marks).replace("><g", ">\n<g") + "\n";
    }

    /** Lets-Plot keeps counters and caches in static fields that it does not guard. */
    private static synchronized String export(Chart chart) {
        return EXPORT.apply(PlotSpec.of(chart));
    }

    /** Two decimals are finer than any screen, and hide the last digits, in which JDKs differ. */
    private static String shorten(String tag) {
        String rounded = DECIMAL.matcher(tag)
                .replaceAll(number -> new BigDecimal(number.group())
                        .setScale(6, RoundingMode.HALF_UP)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString());
        return UNUSED.matcher(rounded).replaceAll("");
    }

    /** Replaces the random ids by ones made from the content, so that the charts on one page keep their own styles. */
    private static String withStableIds(String svg) {
        List<String> ids = ID.matcher(svg).results().map(id -> id.group(1)).toList();
        Matcher any = Pattern.compile(
                        String.join("|", ids.stream().map(Pattern::quote).toList()))
                .matcher(svg);
        String digest = Hashing.sha256().hashString(any.replaceAll(""), UTF_8).toString();
        return any.replaceAll(id -> "c" + digest.substring(0, 10) + "-" + ids.indexOf(id.group()));
    }

    /** The one call into Lets-Plot. It runs in the {@link QuietLoader}, and so shares only the JDK's types with us. */
    static final class Export implements Function<Map<String, Object>, String> {
        @Override
        public String apply(Map<String, Object> spec) {
            return PlotSvgExportCommon.INSTANCE.buildSvgImageFromRawSpecs(
                    spec,
                    null,
                    (width, height, pixels) -> {
                        throw new AssertionError("No chart has a raster image.");
                    },
                    false);
        }
    }
}
