package org.exponentiality.io;

import java.util.List;
import java.util.Map;
import org.exponentiality.Observation;
import org.exponentiality.Sample;

/** What the rows of a file amount to: lifetimes, or a log. */
sealed interface Content permits Lifetimes, Log {
    Sample sample();

    Map<String, Sample> groups();

    List<Observation> observations();
}
