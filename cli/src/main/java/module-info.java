/** The command line. It exports nothing: its flags, exit codes and JSON fields are its interface. */
module org.exponentiality.cli {
    requires org.exponentiality;
    requires org.exponentiality.events;
    requires org.exponentiality.io;
    requires org.exponentiality.numerics;
    requires org.exponentiality.power;
    requires org.exponentiality.report;
    requires org.exponentiality.sequential;
    requires com.google.common;
    requires com.google.gson;
    requires info.picocli;

    opens org.exponentiality.cli to
            info.picocli;
}
