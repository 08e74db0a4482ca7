/** The mathematics behind the tests. It knows nothing of the fluent API. */
module org.exponentiality.numerics {
    requires static transitive org.jspecify;
    requires com.google.common;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;

    exports org.exponentiality.numerics;
    exports org.exponentiality.numerics.internal to
            org.exponentiality,
            org.exponentiality.saddlepoint,
            org.exponentiality.maxcorr,
            org.exponentiality.spacings,
            org.exponentiality.mgf,
            org.exponentiality.classical,
            org.exponentiality.power,
            org.exponentiality.report,
            org.exponentiality.sequential,
            org.exponentiality.engine,
            org.exponentiality.events,
            org.exponentiality.io,
            org.exponentiality.cli;
    exports org.exponentiality.numerics.internal.limit to
            org.exponentiality.events,
            org.exponentiality.engine,
            org.exponentiality,
            org.exponentiality.saddlepoint,
            org.exponentiality.maxcorr,
            org.exponentiality.spacings,
            org.exponentiality.mgf,
            org.exponentiality.classical,
            org.exponentiality.power,
            org.exponentiality.report;
    exports org.exponentiality.numerics.internal.data to
            org.exponentiality.power,
            org.exponentiality.engine,
            org.exponentiality.report,
            org.exponentiality,
            org.exponentiality.classical;
    exports org.exponentiality.numerics.internal.convex to
            org.exponentiality.engine;
    exports org.exponentiality.numerics.internal.saddlepoint to
            org.exponentiality.engine,
            org.exponentiality.saddlepoint;
    exports org.exponentiality.numerics.internal.simulation to
            org.exponentiality.cli,
            org.exponentiality.events,
            org.exponentiality.engine,
            org.exponentiality,
            org.exponentiality.classical,
            org.exponentiality.power,
            org.exponentiality.report;
}
