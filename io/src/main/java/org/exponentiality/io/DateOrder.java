package org.exponentiality.io;

/** The order of day, month and year in a date such as 01/02/24. */
public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
}
