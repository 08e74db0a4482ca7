package org.exponentiality.numerics.internal.convex;

import java.util.List;
import org.exponentiality.numerics.internal.Interrupts;

/**
 * A piece's tail at several values of T near 1, by the trapezoid rule along its contour. The terms fall off slowly when
 * the law has a corner anywhere, so they are tapered, which confines the error to that corner. A narrower taper in each
 * direction shows how much error is left.
 */
final class FourierSum {
    private static final double NARROWER = 0.75;
    private static final int FIRST_ROWS = 24;
    private static final int FIRST_COLUMNS = 48;

    /** ln of the unit in which the next four are given, at each point. */
    final double[] logUnit;

    final double[] value;
    /** The errors that more rows, or more columns, would reduce. */
    final double[] errorOfRows;

    final double[] errorOfColumns;
    /** The error from periodic images, which is infinite if the nodes cannot follow the integrand. */
    final double errorOfImages;
    /** The number of products that the sum took. */
    final double work;

    private final Contour contour;
    private final double[] points;
    private final double depth;
    private final double omega;
    private final double nu;
    private final int rows;
    private final int columns;

    /** Starts with steps so short that the sum's periodic images have a tilted chance of exp(−depth). */
    static FourierSum of(Contour contour, double[] points, double depth) {
        double offset = Math.max(Math.abs(points[0] - 1), Math.abs(points[points.length - 1] - 1));
        double omega = 2 * Math.PI / contour.reachOfSum(depth);
        double nu = 2 * Math.PI / (contour.reachOfT(depth) + offset);
        return new FourierSum(contour, points, depth, omega, nu, FIRST_ROWS, FIRST_COLUMNS);
    }

    FourierSum refined(double rowFactor, double columnFactor) {
        return new FourierSum(
                contour, points, depth, omega, nu, (int) (rows * rowFactor), (int) (columns * columnFactor));
    }

    private FourierSum(Contour contour, double[] points, double depth, double omega, double nu, int rows, int columns) {
        this.depth = depth;
        this.contour = contour;
        this.points = points;
        this.omega = omega;
        this.nu = nu;
        this.rows = rows;
        this.columns = columns;
        double u = contour.u;
        List<Nodes> nodes = contour.piece.nodes(contour.s, u, rows * omega, columns * nu);
        work = (double) nodes.stream().mapToInt(group -> group.weight.length).sum() * rows * columns;
        boolean resolved = nodes.stream().allMatch(group -> group.resolved);
        Row wide = new Row(columns);
        Row narrow = new Row(columns);
        if (resolved) {
            sumRows(nodes, wide, narrow);
        }

        logUnit = new double[points.length];
        value = new double[points.length];
        errorOfRows = new double[points.length];
        errorOfColumns = new double[points.length];
        double logScale = contour.logScale(nodes) + Math.log(omega * nu / (4 * Math.PI * Math.PI));
        Row kernel = kernel(columns);
        Row narrowKernel = kernel(NARROWER * columns);
        narrowKernel.multiply(wide);
        narrow.multiply(kernel);
        wide.multiply(kernel);
        for (int i = 0; i < points.length; i++) {
            logUnit[i] = logScale - u * (points[i] - 1);
            Row waves = Row.waves(nu * points[i], columns);
            value[i] = wide.dot(waves);
            errorOfRows[i] = Math.abs(narrow.dot(waves) - value[i]);
            errorOfColumns[i] = Math.abs(narrowKernel.dot(waves) - value[i]);
        }
        errorOfImages = resolved ? 4 * Math.exp(-depth) : Double.POSITIVE_INFINITY;
    }

    private void sumRows(List<Nodes> nodes, Row wide, Row narrow) {
        List<Transform> transforms = nodes.stream()
                .map(group -> new Transform(group, omega, nu, columns))
                .toList();
        Row product = new Row(columns);
        for (int j = 0; j < rows; j++) {
            Interrupts.check();
            transforms.forEach(Transform::advance);
            for (int side = 0; side < (j == 0 ? 1 : 2); side++) {
                product.setToOne();
                for (int m = 0; m < nodes.size(); m++) {
                    product.multiplyByPower(transforms.get(m).rows[side], nodes.get(m).count);
                }
                wide.add(taper(j / (double) rows), product);
                narrow.add(taper(j / (NARROWER * rows)), product);
            }
        }
    }

    /** Returns the tapered factors u / (u + ikν), doubled for k > 0 to count the conjugate terms at −k. */
    private Row kernel(double width) {
        Row kernel = new Row(columns);
        for (int k = 0; k < columns; k++) {
            double ratio = k * nu / contour.u;
            kernel.real[k] = (k == 0 ? 1 : 2) * taper(k / width) / (1 + ratio * ratio);
            kernel.imaginary[k] = -ratio * kernel.real[k];
        }
        return kernel;
    }

    private static double taper(double share) {
        return Math.exp(-18 * Math.pow(share, 8));
    }
}
