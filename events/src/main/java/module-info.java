/** Event logs of repairable systems and arrivals: is their rate constant? */
module org.exponentiality.events {
    requires transitive org.exponentiality;
    requires com.google.common;

    exports org.exponentiality.events;
}
