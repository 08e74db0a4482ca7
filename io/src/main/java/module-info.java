/** Reads samples, groups and event logs from text files and Excel workbooks. */
module org.exponentiality.io {
    requires transitive org.exponentiality;
    requires transitive org.exponentiality.events;
    requires org.exponentiality.numerics;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;

    exports org.exponentiality.io;
}
