package org.trassa.model.support;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** Where a trestle's temperature block lies on the route (4.27). */
public enum BlockPosition implements Choice {
    @Label(en = "Intermediate block", ru = "Промежуточный блок")
    INTERMEDIATE,
    @Label(en = "End or corner block", ru = "Концевой или угловой блок")
    END
}
