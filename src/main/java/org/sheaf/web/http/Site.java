package org.sheaf.web.http;

import java.util.function.Function;
import org.eclipse.jetty.server.Request;

/**
 * Where this Sheaf is, as its callers see it.
 *
 * @param basePath the path of the public URL, or the empty string
 * @param publicUrl the address to give to whoever made a request, without a slash at its end
 */
public record Site(String basePath, Function<Request, String> publicUrl, int bodyLimit) {}
