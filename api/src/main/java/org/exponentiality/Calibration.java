package org.exponentiality;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CaseFormat;
import java.io.Serializable;
import org.exponentiality.engine.Basis;
import org.exponentiality.engine.Effort;
import org.exponentiality.internal.Trials;
import org.jspecify.annotations.Nullable;

/** How a statistic becomes a p-value. One that does not exist for a method or a sample is refused. */
public final class Calibration implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_DRAWS = 10_000_000;

    private static final Calibration AUTOMATIC = new Calibration(null, 0);
    private static final Calibration EXACT_LAW = new Calibration(Basis.EXACT, 0);
    private static final Calibration SADDLEPOINT_LAW = new Calibration(Basis.SADDLEPOINT, 0);
    private static final Calibration LUGANNANI_RICE_LAW = new Calibration(Basis.LUGANNANI_RICE, 0);
    private static final Calibration ASYMPTOTIC_LAW = new Calibration(Basis.ASYMPTOTIC, 0);

    static {
        Trials.install(Analysis::trial);
    }

    /** The sort of null law behind a p-value. */
    public enum Kind {
        /** The true law at this sample size. */
        EXACT,
        /** A conditional saddlepoint approximation. */
        SADDLEPOINT,
        /** A law that becomes right as the sample grows, perhaps with a correction for its size. */
        ASYMPTOTIC,
        /** A simulation. */
        MONTE_CARLO
    }

    private final @Nullable Basis basis;
    private final int draws;

    private Calibration(@Nullable Basis basis, int draws) {
        this.basis = basis;
        this.draws = draws;
    }

    static Calibration of(Basis basis, int draws) {
        return switch (basis) {
            case EXACT -> EXACT_LAW;
            case SADDLEPOINT -> SADDLEPOINT_LAW;
            case LUGANNANI_RICE -> LUGANNANI_RICE_LAW;
            case ASYMPTOTIC -> ASYMPTOTIC_LAW;
            case MONTE_CARLO -> new Calibration(basis, draws);
        };
    }

    /** Returns the advice to ask for a law. */
    static Remedy remedy(Basis basis) {
        String call = "Calibration." + CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, basis.name());
        return basis == Basis.MONTE_CARLO ? Remedy.asking(call, "draws") : Remedy.of(call);
    }

    Effort applyTo(Effort effort) {
        return effort.withLaw(basis, draws);
    }

    /**
     * Returns the default: the exact law if there is one; else the saddlepoint or a limit law, where it was measured to
     * be as good as a simulation of 100,000 draws; else simulation.
     */
    public static Calibration automatic() {
        return AUTOMATIC;
    }

    /**
     * Returns the exact law, which ratios of linear forms and means of h(y) have. That of a mean is summed to within
     * 0.1% of the smaller tail, and refused where it cannot be; the default then takes the next law.
     */
    public static Calibration exact() {
        return EXACT_LAW;
    }

    /** Returns the conditional saddlepoint by Barndorff-Nielsen's formula, which means of h(y) have. */
    public static Calibration saddlepoint() {
        return SADDLEPOINT_LAW;
    }

    /** Returns the conditional saddlepoint by Lugannani and Rice's formula. */
    public static Calibration lugannaniRice() {
        return LUGANNANI_RICE_LAW;
    }

    /** Returns the method's large-sample law, however far off it is at the sample's size. */
    public static Calibration asymptotic() {
        return ASYMPTOTIC_LAW;
    }

    /** Returns a simulation of so many whole samples, from 1 to 10,000,000. */
    public static Calibration monteCarlo(int draws) {
        checkArgument(draws >= 1 && draws <= MOST_DRAWS, "The number of draws is %s; give 1 to %s.", draws, MOST_DRAWS);
        return new Calibration(Basis.MONTE_CARLO, draws);
    }

    /** Returns whether this is {@link #automatic()}. A result's calibration never is. */
    public boolean isAutomatic() {
        return basis == null;
    }

    /**
     * Returns the sort of law. {@link #automatic()} has chosen none yet, and gives the weakest promise that all its
     * choices keep: {@link Kind#ASYMPTOTIC}. Ask a result for the law that it used.
     */
    public Kind getKind() {
        return basis == null
                ? Kind.ASYMPTOTIC
                : switch (basis) {
                    case EXACT -> Kind.EXACT;
                    case SADDLEPOINT, LUGANNANI_RICE -> Kind.SADDLEPOINT;
                    case ASYMPTOTIC -> Kind.ASYMPTOTIC;
                    case MONTE_CARLO -> Kind.MONTE_CARLO;
                };
    }

    /** Returns the number of simulated samples, or 0 if this is not a simulation. */
    public int getDraws() {
        return draws;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Calibration that && basis == that.basis && draws == that.draws;
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        String name = basis == null
                ? "automatic"
                : switch (basis) {
                    case EXACT -> "exact";
                    case SADDLEPOINT -> "saddlepoint";
                    case LUGANNANI_RICE -> "saddlepoint, Lugannani-Rice";
                    case ASYMPTOTIC -> "asymptotic";
                    case MONTE_CARLO -> "Monte Carlo";
                };
        return draws == 0 ? name : name + ", " + Prose.count(draws, "draw");
    }
}
