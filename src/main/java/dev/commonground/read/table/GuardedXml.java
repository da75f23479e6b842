package dev.commonground.read.table;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.ReadLimits;
import dev.commonground.text.Phrases;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.IntConsumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The JDK's XML parser, set up to read nothing but its own file, and to hold little of that in memory. */
public final class GuardedXml {
    private static final int DEEPEST = 100;
    private static final int LONGEST_STRETCH = 1 << 22;

    private final FileProblems problems;
    private final XMLStreamReader xml;
    private int stretch;
    private int depth;

    /** @param listener is told how many characters each read has taken */
    public GuardedXml(Reader text, FileProblems problems, IntConsumer listener) throws XMLStreamException {
        this.problems = problems;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Later JDKs count each `&lt;` against these, and with no DTD there is no entity that could grow.
        List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit")
                .forEach(limit -> factory.setProperty(limit, "0"));
        xml = factory.createXMLStreamReader(new FilterReader(text) {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                listener.accept(Math.max(0, count));
                if ((stretch += count) > LONGEST_STRETCH) {
                    throw ReadLimits.tooLarge(
                            Phrases.count(LONGEST_STRETCH, "character") + " between two tags", problems);
                }
                return count;
            }
        });
    }

    /** For looking at the current event. Only {@link #next} may advance it. */
    public XMLStreamReader reader() {
        return xml;
    }

    public int next() throws XMLStreamException {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
            throw problems.refuse(
                    problems.at(xml.getLocation().getLineNumber(), 1),
                    "the file has a DOCTYPE, which could draw in other files",
                    "remove the DOCTYPE, and write out any entity that it defines.");
        }
        if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
            stretch = 0;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
        }
        if (depth >= DEEPEST) {
            throw ReadLimits.tooLarge(DEEPEST + " nested elements", problems);
        }
        return event;
    }
}
