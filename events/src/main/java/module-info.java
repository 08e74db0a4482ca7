/** Event logs of repairable systems and arrivals: is their rate constant? */
module org.exponentiality.events {
    requires transitive org.exponentiality;
    requires com.google.common;
    requires org.exponentiality.classical;
    requires org.exponentiality.engine;

    exports org.exponentiality.events;
    exports org.exponentiality.events.internal to
            org.exponentiality.report;
}
