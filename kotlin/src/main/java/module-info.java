/** Kotlin's idioms for the Java modules, with no logic of their own. */
module org.exponentiality.kotlin {
    requires transitive kotlin.stdlib;
    requires transitive org.exponentiality;
    requires transitive org.exponentiality.events;
    requires transitive org.exponentiality.sequential;

    exports org.exponentiality.kotlin;
}
