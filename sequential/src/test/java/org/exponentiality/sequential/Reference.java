package org.exponentiality.sequential;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** One row of a reference file. */
public record Reference(List<String> names, List<String> cells) {
    public static List<Reference> rows(String file) {
        try {
            List<List<String>> lines = Resources.readLines(Resources.getResource(Reference.class, file), UTF_8).stream()
                    .filter(line -> !line.startsWith("#"))
                    .map(Splitter.on('\t')::splitToList)
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(cells -> new Reference(lines.get(0), cells))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text(String name) {
        return cells.get(names.indexOf(name));
    }

    public double number(String name) {
        return text(name).equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(text(name));
    }

    Sprt plan() {
        Sprt.ShapeStage shape = Sprt.forShape(LifeTransform.identity());
        Sprt.NullStage stage = switch (text("test")) {
            case "scale" -> Sprt.forScale(LifeModel.gamma(number("known"))).testing(number("h0"));
            case "shape" -> shape.withKnownScale(number("known")).testing(number("h0"));
            default -> shape.testing(number("h0"));
        };
        return stage.against(number("h1")).withAlpha(number("alpha")).withBeta(number("beta"));
    }

    @Override
    public String toString() {
        return String.join(" ", cells);
    }
}
