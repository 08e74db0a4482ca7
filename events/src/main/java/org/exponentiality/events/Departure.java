package org.exponentiality.events;

import org.exponentiality.Direction;

/** A way in which events depart from a constant rate: what a test looks for, or what it finds. */
public enum Departure {
    /** Any departure; as a finding, one whose kind is unclear. */
    ANY("any departure", "the rate is not constant, but the log shows no clear direction"),
    /** Events come more and more often. */
    WORSENING("a rising rate", "the log is worsening (the rate rises)"),
    /** Events come less and less often. */
    IMPROVING("a falling rate", "the log is improving (the rate falls)"),
    /** Events cluster, or the rate wanders, with no steady trend. */
    BURSTY("bursts", "the log is bursty (events cluster or the rate wanders), with no clear trend"),
    /** Events are more evenly spaced than chance would make them. */
    REGULAR("too regular events", "the events are too regular to be random");

    final String sought;
    final String found;

    Departure(String sought, String found) {
        this.sought = sought;
        this.found = found;
    }

    boolean isTrend() {
        return this == WORSENING || this == IMPROVING;
    }

    Departure opposite() {
        return switch (this) {
            case ANY -> ANY;
            case WORSENING -> IMPROVING;
            case IMPROVING -> WORSENING;
            case BURSTY -> REGULAR;
            case REGULAR -> BURSTY;
        };
    }

    Direction direction() {
        return this == WORSENING ? Direction.RISING : this == IMPROVING ? Direction.FALLING : Direction.UNCLEAR;
    }
}
