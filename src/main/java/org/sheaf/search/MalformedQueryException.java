package org.sheaf.search;

/** A query breaks the syntax. The message is a phrase that says how. */
final class MalformedQueryException extends Exception {
    MalformedQueryException(String phrase) {
        super(phrase);
    }
}
