package org.exponentiality.sequential.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.exponentiality.numerics.internal.Interrupts;

/**
 * Solves the integral equations L(x) = F(b − x) + ∫ L(y) f(y − x) dy and N(x) = 1 + ∫ N(y) f(y − x) dy by collocation.
 *
 * <p>The walk's state is a row of weights on the nodes of a mesh, followed by three tallies: the mass accepted, the
 * mass rejected and the steps taken. A step multiplies the row by a matrix.
 */
public final class ExactExit {
    private static final int TALLIES = 3;

    /** Steps that differ from the long-run step by less than this share are interpolated linearly in that share. */
    private static final double NEARLY_STEADY = 5e-4;

    /** Until then the walk's density has an abrupt edge, and does not respond linearly to a small change of step. */
    private static final int SINGULAR_STEPS = 5;

    /** The steps count as steady once all their remaining differences can move a probability by less than this. */
    private static final double STEADY = 1e-6;

    private static final double NEGLIGIBLE_MASS = 1e-25;

    private final Walk walk;
    private final Boundaries boundaries;
    private final MeshDesign design;
    private final long lastStep;
    private double[] nodes = {0};
    private DMatrixRMaj state = new DMatrixRMaj(1, 1 + TALLIES, true, 1, 0, 0, 0);
    private long nextStep = 1;

    private ExactExit(Walk walk, Boundaries boundaries, double fineness) {
        this.walk = walk;
        this.boundaries = boundaries;
        design = new MeshDesign(walk, boundaries, fineness);
        lastStep = boundaries.lower() < boundaries.upper() ? boundaries.horizon() - walk.delay() : 1;
    }

    /** Returns how a walk from 0 ends. */
    public static Exit of(Walk walk, Boundaries boundaries) {
        return of(walk, boundaries, 1);
    }

    static Exit of(Walk walk, Boundaries boundaries, double fineness) {
        Interrupts.check();
        return March.suits(walk, boundaries)
                ? March.exit(walk, boundaries)
                : new ExactExit(walk, boundaries, fineness).solve();
    }

    private Exit solve() {
        double early = Math.max(
                walk.transience() > 0 ? SINGULAR_STEPS : 1, Math.ceil(Math.sqrt(walk.transience() / NEARLY_STEADY)));
        while (nextStep < Math.min(early, (double) lastStep) && isAlive()) {
            moveTo(design.before(nextStep + 1.0));
        }
        if (nextStep < lastStep && isAlive()) {
            Mesh mesh = design.before(Double.POSITIVE_INFINITY);
            moveTo(mesh);
            DMatrixRMaj steady = transition(walk.step(Double.POSITIVE_INFINITY), mesh);
            settle(steady, mesh);
            if (boundaries.isTruncated()) {
                repeat(steady, lastStep - nextStep);
                nextStep = lastStep;
            } else {
                runOut(steady);
            }
        }
        if (isAlive()) {
            moveTo(new Mesh(boundaries.last()));
        }
        double steps = Math.max(1, Math.min((double) lastStep, state.get(nodes.length + 2)));
        return Exit.of(state.get(nodes.length), state.get(nodes.length + 1), walk.delay() + steps);
    }

    private void moveTo(Mesh mesh) {
        state = product(state, transition(walk.step((double) nextStep++), mesh));
        nodes = mesh.nodes();
    }

    /** Takes the steps that still differ a little from the steady one. */
    private void settle(DMatrixRMaj steady, Mesh mesh) {
        if (isSteady()) {
            return;
        }
        double first = (double) nextStep;
        DMatrixRMaj difference = transition(walk.step(first), mesh);
        CommonOps_DDRM.subtractEquals(difference, steady);
        for (; !isSteady(); nextStep++) {
            DMatrixRMaj next = product(state, steady);
            CommonOps_DDRM.multAdd(first * (first + 1) / (nextStep * (nextStep + 1.0)), state, difference, next);
            state = next;
        }
    }

    private boolean isSteady() {
        double sensitivity = Math.min(1, Math.abs(walk.reach()));
        return nextStep == lastStep || mass() * sensitivity * walk.transience() / (double) nextStep < STEADY;
    }

    /** Takes many equal steps, squaring the matrix while that is the cheaper way. */
    private void repeat(DMatrixRMaj step, long times) {
        DMatrixRMaj leap = step;
        long leaps = times;
        while (leaps > 0 && isAlive()) {
            if (leaps % 2 == 0 && leaps > 2L * nodes.length) {
                leap = product(leap, leap);
                leaps /= 2;
            } else {
                state = product(state, leap);
                leaps--;
            }
        }
    }

    /** Takes all remaining steps at once: the expected visits v to the nodes solve v(I − A) = the present weights. */
    private void runOut(DMatrixRMaj step) {
        int size = nodes.length;
        DMatrixRMaj system = CommonOps_DDRM.identity(size);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                system.add(to, from, -step.get(from, to));
            }
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(size);
        DMatrixRMaj visits = new DMatrixRMaj(size, 1);
        if (!solver.setA(system)) {
            throw new IllegalStateException("The integral equation is singular for " + walk + " and " + boundaries);
        }
        solver.solve(DMatrixRMaj.wrap(size, 1, state.data), visits);
        System.arraycopy(visits.data, 0, state.data, 0, size);
        state = CommonOps_DDRM.extract(product(state, step), 0, 1, size, size + TALLIES);
        nodes = new double[0];
    }

    private boolean isAlive() {
        return mass() > NEGLIGIBLE_MASS;
    }

    private double mass() {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += Math.abs(state.get(i));
        }
        return sum;
    }

    private static DMatrixRMaj product(DMatrixRMaj left, DMatrixRMaj right) {
        Interrupts.check();
        return CommonOps_DDRM.mult(left, right, null);
    }

    /** Returns the matrix of one step from the present nodes to those of a mesh. */
    private DMatrixRMaj transition(Step step, Mesh mesh) {
        Branch[] branches = Branch.of(step);
        int size = mesh.size();
        DMatrixRMaj matrix = new DMatrixRMaj(nodes.length + TALLIES, size + TALLIES);
        for (int row = 0; row < nodes.length; row++) {
            Interrupts.check();
            int start = matrix.getIndex(row, 0);
            for (Branch branch : branches) {
                spread(branch, nodes[row], mesh, matrix.data, start);
            }
            double total = 0;
            for (int i = start; i < start + size + 2; i++) {
                total += matrix.data[i];
            }
            for (int i = start; i < start + size + 2; i++) {
                matrix.data[i] /= total;
            }
            matrix.set(row, size + 2, 1);
        }
        for (int tally = 0; tally < TALLIES; tally++) {
            matrix.set(nodes.length + tally, size + tally, 1);
        }
        return matrix;
    }

    private static void spread(Branch branch, double x, Mesh mesh, double[] matrix, int rowStart) {
        double from = branch.position(mesh.edge(0) - x);
        matrix[rowStart + mesh.size()] += branch.massBelow(from);
        for (int panel = 0; panel < mesh.panels(); panel++) {
            double to = branch.position(mesh.edge(panel + 1) - x);
            if (from < to) {
                Mesh.Landing landing = mesh.new Landing(panel, x);
                branch.integrate(from, to, landing);
                landing.addTo(matrix, rowStart);
                from = to;
            }
        }
        matrix[rowStart + mesh.size() + 1] += branch.massAbove(from);
    }
}
