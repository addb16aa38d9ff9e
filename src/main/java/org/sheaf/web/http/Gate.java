package org.sheaf.web.http;

import java.io.IOException;

/** Decides who a request is from, and whether it may go on. */
public interface Gate {
    /** Sets the exchange's caller if it has one. Returns false, or throws a refusal, if it has been turned away. */
    boolean admit(Exchange exchange, Access access) throws IOException;
}
