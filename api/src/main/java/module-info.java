/** The fluent entry, samples, results and the plug-in interface. */
module org.exponentiality {
    requires transitive org.exponentiality.numerics;
    requires org.exponentiality.engine;
    requires com.google.common;

    exports org.exponentiality;
    exports org.exponentiality.spi;
    exports org.exponentiality.internal to
            org.exponentiality.power,
            org.exponentiality.report;

    uses org.exponentiality.spi.TestMethodProvider;
}
