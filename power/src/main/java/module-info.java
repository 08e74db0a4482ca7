/** Lifetime families, power, sample size and efficiency. */
module org.exponentiality.power {
    requires transitive org.exponentiality;
    requires org.exponentiality.engine;
    requires com.google.common;
    requires commons.math3;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;

    exports org.exponentiality.power;
}
