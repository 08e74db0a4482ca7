package org.exponentiality.report;

import java.nio.file.Path;
import java.util.List;

/** A finished chart. It is immutable, and small however many values it shows. A caller's text is drawn as text. */
public final class Chart {
    final Axis x;
    final Axis y;
    final List<Layer> layers;

    private final String title;
    private final String description;

    Chart(String title, String description, Axis x, Axis y, List<Layer> layers) {
        this.title = Markup.plain(title);
        this.description = Markup.plain(description);
        this.x = x;
        this.y = y;
        this.layers = List.copyOf(layers);
    }

    /** Returns the title. */
    public String getTitle() {
        return title;
    }

    /** Returns the sentences under the title, which say how to read the chart. */
    public String getDescription() {
        return description;
    }

    /** Returns this chart with another title. */
    public Chart withTitle(String text) {
        return new Chart(text, description, x, y, layers);
    }

    /** Returns this chart with other sentences under its title, or with none if the text is empty. */
    public Chart withDescription(String text) {
        return new Chart(title, text, x, y, layers);
    }

    /** Returns this chart with another label on the horizontal axis, such as one that names the unit. */
    public Chart withXLabel(String text) {
        return new Chart(title, description, x.labelled(text), y, layers);
    }

    /** Returns this chart with another label on the vertical axis. */
    public Chart withYLabel(String text) {
        return new Chart(title, description, x, y.labelled(text), layers);
    }

    /** Draws the chart as an SVG document that refers to no other file. It scales, and can be pasted into HTML. */
    public String toSvg() {
        return Svg.withHeading(this);
    }

    /**
     * Writes {@link #toSvg()} in UTF-8, replacing any file of that name.
     *
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public void writeTo(Path file) {
        Markup.write(file, toSvg());
    }

    @Override
    public String toString() {
        return title + ": " + description;
    }
}
