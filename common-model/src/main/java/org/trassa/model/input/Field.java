package org.trassa.model.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a component of an input record. Reading, range checks, the JSON Schema, the form and the report all follow
 * from it. A component is required unless it is {@code @Nullable}. Every number needs both bounds, written as a case
 * would write them ("20 mm", "0.4"); on a list they apply to each item.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Field {
    /** The name in English, as a report or a form shows it. */
    String en();

    /** The name in Russian. */
    String ru();

    /** The least value allowed. */
    String min() default "";

    /** The value must be greater than this. */
    String above() default "";

    /** The greatest value allowed. */
    String max() default "";

    int minItems() default 1;

    /** The cap on a list's length; every list needs one. */
    int maxItems() default 0;
}
