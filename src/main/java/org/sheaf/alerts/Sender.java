package org.sheaf.alerts;

/** One way of delivering notices. Thread-safe. */
interface Sender {
    /** Returns once the other side has taken the notice, and in any case within a bounded time. */
    void send(Alert alert) throws Undelivered;
}
