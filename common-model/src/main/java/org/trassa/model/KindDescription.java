package org.trassa.model;

import org.trassa.model.input.KindInput;
import org.trassa.model.input.Shape;
import org.trassa.model.input.Shapes;
import org.trassa.model.text.Text;

/** A kind's entry in the {@link Catalogue}. */
public record KindDescription(String name, Domain domain, Text title, Class<? extends KindInput> inputType) {
    public Shape.Group shape() {
        return Shapes.of(inputType);
    }

    /** A case to start from: for ballast.weights, the file examples/ballast/weights.json. */
    public byte[] example() {
        return Resources.bytes(KindDescription.class, "/org/trassa/examples/" + name.replace('.', '/') + ".json");
    }
}
