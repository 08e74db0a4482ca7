/** Charts as SVG, and a one-page HTML report. */
module org.exponentiality.report {
    requires transitive org.exponentiality;
    requires transitive org.exponentiality.events;
    requires transitive org.exponentiality.power;
    requires transitive org.exponentiality.sequential;
    requires com.google.common;
    requires org.exponentiality.engine;

    exports org.exponentiality.report;
}
