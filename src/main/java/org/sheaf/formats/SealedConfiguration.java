package org.sheaf.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import net.sf.saxon.Configuration;
import net.sf.saxon.functions.registry.BuiltInFunctionSet;
import net.sf.saxon.functions.registry.UseWhen30FunctionSet;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.trans.DynamicLoader;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Saxon with every way out of the record closed: addresses, DTDs, the environment and Java classes. */
final class SealedConfiguration extends Configuration {
    /** These can start a processor with a configuration of the caller's choice, which no resolver here would bind. */
    private static final Set<String> WITHHELD = Set.of("transform", "load-xquery-module");

    private final SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
    private final Map<Integer, BuiltInFunctionSet> functions = new HashMap<>();

    SealedConfiguration() {
        // This also hides environment variables and system properties, and refuses xsl:result-document.
        setBooleanProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        setBooleanProperty(Feature.DISABLE_XSL_EVALUATE, true);
        setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "");
        setResourceResolver(request -> {
            throw refusal(request.relativeUri == null ? request.uri : request.relativeUri);
        });
        setUnparsedTextURIResolver((uri, encoding, configuration) -> {
            throw refusal(uri.toString());
        });
        setCollectionFinder((context, uri) -> {
            throw refusal(uri);
        });
        setDynamicLoader(new DynamicLoader() {
            @Override
            public Class<?> getClass(String name, net.sf.saxon.lib.Logger log, ClassLoader loader)
                    throws XPathException {
                throw new XPathException("a stylesheet may not load the class " + name);
            }
        });
    }

    private static XPathException refusal(String address) {
        return new XPathException("a stylesheet may not read '" + address + "'");
    }

    @Override
    public XMLReader getSourceParser() {
        try {
            XMLReader parser = parsers.newSAXParser().getXMLReader();
            parser.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("Java's own XML parser is not available", e);
        }
    }

    @Override
    public synchronized XMLReader getStyleParser() {
        return getSourceParser();
    }

    @Override
    public void reuseSourceParser(XMLReader parser) {
        // Saxon's pool is never drawn on, so it must not be filled.
    }

    @Override
    public BuiltInFunctionSet getXSLTFunctionSet(int version) {
        return functions.computeIfAbsent(version, key -> new Permitted(super.getXSLTFunctionSet(key)));
    }

    @Override
    public BuiltInFunctionSet getXPathFunctionSet(int version) {
        return new Permitted(super.getXPathFunctionSet(version));
    }

    @Override
    public synchronized UseWhen30FunctionSet getUseWhenFunctionLibrary(int version) {
        return new UseWhen30FunctionSet(version) {
            @Override
            public BuiltInFunctionSet.@Nullable Entry getFunctionDetails(String name, int arity) {
                return WITHHELD.contains(name) ? null : super.getFunctionDetails(name, arity);
            }
        };
    }

    private static final class Permitted extends BuiltInFunctionSet {
        Permitted(BuiltInFunctionSet all) {
            importFunctionSet(all);
        }

        @Override
        public BuiltInFunctionSet.@Nullable Entry getFunctionDetails(String name, int arity) {
            return WITHHELD.contains(name) ? null : super.getFunctionDetails(name, arity);
        }
    }
}
