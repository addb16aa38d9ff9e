package org.sheaf.dc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DescriptionTest {
    @Test
    void reducesInOrderWithoutSchemesRepeatsOrHomelessProperties() {
        Description description = Description.of(
                Statement.coded(Property.ISSUED, "2020", Scheme.W3CDTF),
                Statement.of(Property.MEDIATOR, "Teachers"),
                Statement.of(Property.CREATOR, "Ann"),
                Statement.of(Property.CREATED, "2020"),
                new Statement(Property.ALTERNATIVE, "Taxi", "en", null),
                new Statement(Property.TITLE, "Taxi", "fr", null));

        assertThat(description.reduced().statements())
                .containsExactly(
                        Statement.of(Property.DATE, "2020"),
                        Statement.of(Property.CREATOR, "Ann"),
                        new Statement(Property.TITLE, "Taxi", "en", null),
                        new Statement(Property.TITLE, "Taxi", "fr", null));
    }

    @Test
    void givesTheValuesOfExactlyOneProperty() {
        Description description = Description.of(
                Statement.of(Property.TITLE, "b"),
                Statement.of(Property.ALTERNATIVE, "c"),
                Statement.of(Property.TITLE, "a"));

        assertThat(description.values(Property.TITLE)).containsExactly("b", "a");
    }
}
