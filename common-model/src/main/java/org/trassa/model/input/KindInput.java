package org.trassa.model.input;

/**
 * The input record of a kind. It carries {@link Kind}, and {@code @AutoService(KindInput.class)} to enter the
 * catalogue.
 */
public interface KindInput extends Validated {}
