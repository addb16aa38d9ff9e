package org.sheaf.normalise;

/** How a source means a date such as {@code 03/04/2016}. */
public enum DateOrder {
    DMY,
    MDY
}
