package org.sheaf.dc;

/** The DCMI namespaces, as Sheaf writes them. */
public final class Namespaces {
    public static final String ELEMENTS = "http://purl.org/dc/elements/1.1/";
    public static final String TERMS = "http://purl.org/dc/terms/";

    private Namespaces() {}
}
