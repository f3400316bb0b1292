package org.trassa.model;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** How much of the working a result shows. */
public enum Detail implements Choice {
    @Label(en = "Summary", ru = "Кратко")
    SUMMARY,
    /** Adds every step. */
    @Label(en = "Full", ru = "Подробно")
    FULL
}
