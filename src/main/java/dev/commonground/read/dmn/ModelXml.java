package dev.commonground.read.dmn;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.CharsetDetector;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.StreamText;
import dev.commonground.read.table.GuardedXml;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the elements of a DMN model, less its diagrams and what vendors add. */
final class ModelXml {
    private static final Pattern DMN = Pattern.compile("https?://www\\.omg\\.org/spec/DMN/\\d{8}(/.*)?");

    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");
    private static final int DECLARATION_SNIFFED = 200;
    private static final int MOST_ELEMENTS = 500_000;
    private static final Set<String> ATTRIBUTES = Set.of(
            "name",
            "label",
            "typeRef",
            "namespace",
            "locationURI",
            "hitPolicy",
            "aggregation",
            "isCollection",
            "expressionLanguage",
            "inputVariable",
            "exporter");

    private final GuardedXml guard;
    private final XMLStreamReader xml;
    private final FileProblems problems;
    private String namespace = "";
    private int elements;
    private int line = 1;
    private int column = 1;

    private ModelXml(GuardedXml guard, FileProblems problems) {
        this.guard = guard;
        this.xml = guard.reader();
        this.problems = problems;
    }

    static Element read(InputFile file, FileProblems problems) throws IOException {
        Charset charset = charsetOf(file, problems);
        try (InputStream in = file.content().open()) {
            long[] characters = new long[1];
            return new ModelXml(
                            new GuardedXml(StreamText.of(in, charset), problems, count -> {
                                if ((characters[0] += count) > ReadLimits.TABLE.bytes()) {
                                    throw ReadLimits.tooLarge((ReadLimits.TABLE.bytes() >> 20) + " MB", problems);
                                }
                            }),
                            problems)
                    .root();
        } catch (XMLStreamException e) {
            Location at = e.getLocation();
            // The parser's own words depend on the locale.
            throw problems.refuse(
                    problems.at(
                            at == null ? 1 : Math.max(1, at.getLineNumber()),
                            at == null ? 1 : Math.max(1, at.getColumnNumber())),
                    "the XML is not well-formed here",
                    "look for a tag that is not closed, or for a `<` or `&` in a cell that should be `&lt;` or `&amp;`.");
        }
    }

    private static Charset charsetOf(InputFile file, FileProblems problems) throws IOException {
        try (InputStream in = file.content().open()) {
            Matcher declared =
                    ENCODING.matcher(new String(in.readNBytes(DECLARATION_SNIFFED), StandardCharsets.ISO_8859_1));
            return declared.lookingAt() && !Names.fold(declared.group(1)).startsWith("utf")
                    ? Charset.forName(declared.group(1))
                    : CharsetDetector.detect(file, ReadLimits.TABLE, problems);
        } catch (IllegalArgumentException unknown) {
            throw problems.refuse(
                    problems.at(1, 1), "the file names an encoding that is not known", "save it as UTF-8.");
        }
    }

    /** Remembers where the event begins, as the parser tells only where it ends. */
    private int next() throws XMLStreamException {
        line = xml.getLocation().getLineNumber();
        column = Math.max(1, xml.getLocation().getColumnNumber() - (xml.isCharacters() ? 1 : 0));
        return guard.next();
    }

    private Element root() throws XMLStreamException {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT) {
            event = next();
        }
        namespace = Objects.toString(xml.getNamespaceURI(), "");
        if (!xml.getLocalName().equals("definitions")
                || !(namespace.isEmpty() || DMN.matcher(namespace).matches())) {
            throw problems.refuse(
                    problems.at(line, 1),
                    "this is not a DMN model: it begins with <" + Phrases.shortened(xml.getLocalName()) + "> of "
                            + (namespace.isEmpty() ? "no namespace" : Phrases.shortened(namespace)),
                    "export it from its modeller as DMN 1.1 or later.");
        }
        Element root = element(Map.of());
        while (xml.hasNext()) {
            next();
        }
        return root;
    }

    /** Whether a model says that it was made for Camunda. */
    static boolean isCamunda(Element root) {
        return Stream.concat(Stream.of(root.get("namespace"), root.get("exporter")), root.prefixes().values().stream())
                .anyMatch(text -> Names.fold(text).contains("camunda"));
    }

    private Element element(Map<String, String> outer) throws XMLStreamException {
        if (++elements > MOST_ELEMENTS) {
            throw ReadLimits.tooLarge(Phrases.count(MOST_ELEMENTS, "element"), problems);
        }
        String tag = xml.getLocalName();
        int startLine = line;
        int startColumn = column;
        Map<String, String> attributes = attributes(tag);
        Map<String, String> prefixes = prefixes(outer);
        List<Element> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            } else if (event == XMLStreamConstants.START_ELEMENT && isOfTheModel()) {
                children.add(element(prefixes));
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                skip();
            }
        }
        return new Element(
                tag,
                attributes,
                prefixes,
                List.copyOf(children),
                children.isEmpty() ? Names.trim(text.toString()) : "",
                startLine,
                startColumn);
    }

    private boolean isOfTheModel() {
        String own = Objects.toString(xml.getNamespaceURI(), "");
        return (own.isEmpty() || own.equals(namespace) || (DMN.matcher(own).matches() && !own.contains("DI/")))
                && !xml.getLocalName().equals("extensionElements")
                && !xml.getLocalName().equals("DMNDI");
    }

    private Map<String, String> attributes(String tag) {
        Map<String, String> attributes = new HashMap<>();
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            String name = xml.getAttributeLocalName(at);
            boolean isOwn =
                    Objects.toString(xml.getAttributeNamespace(at), "").isEmpty() || name.equals("inputVariable");
            if (isOwn && (ATTRIBUTES.contains(name) || (name.equals("id") && tag.equals("decision")))) {
                attributes.put(name, xml.getAttributeValue(at));
            }
        }
        return Map.copyOf(attributes);
    }

    private Map<String, String> prefixes(Map<String, String> outer) {
        Map<String, String> prefixes = outer;
        for (int at = 0; at < xml.getNamespaceCount(); at++) {
            String prefix = Objects.toString(xml.getNamespacePrefix(at), "");
            String uri = Objects.toString(xml.getNamespaceURI(at), "");
            if (!uri.equals(prefixes.get(prefix))) {
                // Each copy counts, or a file could repeat a long list of them in every element.
                elements += prefixes.size();
                prefixes = new HashMap<>(prefixes);
                prefixes.put(prefix, uri);
            }
            if (elements > MOST_ELEMENTS) {
                throw ReadLimits.tooLarge(Phrases.count(MOST_ELEMENTS, "element"), problems);
            }
        }
        return prefixes;
    }

    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }
}
