/** Which null law serves which data, and at what cost. It knows no type of the fluent API, and promises nothing. */
module org.exponentiality.engine {
    requires transitive org.exponentiality.numerics;
    requires com.google.common;

    exports org.exponentiality.engine to
            org.exponentiality,
            org.exponentiality.classical,
            org.exponentiality.events,
            org.exponentiality.power,
            org.exponentiality.report;
    exports org.exponentiality.engine.recording to
            org.exponentiality,
            org.exponentiality.events,
            org.exponentiality.power,
            org.exponentiality.report;
}
