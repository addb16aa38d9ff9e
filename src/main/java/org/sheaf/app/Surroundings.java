package org.sheaf.app;

import java.net.InetAddress;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Map;
import org.sheaf.harvest.http.Network;

/** What Sheaf takes from the machine it runs on, so that a test can give it something else. */
public record Surroundings(Map<String, String> environment, Clock clock, Network.Resolver resolver) {
    public static Surroundings real() {
        return new Surroundings(System.getenv(), Clock.system(ZoneId.systemDefault()), InetAddress::getAllByName);
    }
}
