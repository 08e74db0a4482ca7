/** The established tests of exponentiality. */
module org.exponentiality.classical {
    requires transitive org.exponentiality;
    requires org.exponentiality.engine;
    requires com.google.common;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;

    exports org.exponentiality.classical;

    provides org.exponentiality.spi.TestMethodProvider with
            org.exponentiality.classical.internal.ClassicalProvider;
}
