package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An exported figure, read as a reader of its axes would. */
record SvgFile(String text, Element root) {
    static SvgFile of(String text) throws IOException, ParserConfigurationException, SAXException {
        return new SvgFile(
                text,
                DocumentBuilderFactory.newDefaultNSInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(text)))
                        .getDocumentElement());
    }

    List<String> values(String path) {
        try {
            XPathNodes nodes =
                    XPathFactory.newDefaultInstance().newXPath().evaluateExpression(path, root, XPathNodes.class);
            return StreamSupport.stream(nodes.spliterator(), false)
                    .map(Node::getTextContent)
                    .toList();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** All that the figure shows as text, with the lines of a wrapped label joined again. */
    String words() {
        return String.join(" ", values("//*[local-name()='text']")).replace("- ", "-");
    }

    JsonNode metadata() {
        return JsonMapper.shared().readTree(values("*[local-name()='metadata']").get(0));
    }

    /** The values at which the points of a series lie on the first panel's linear axis {@code x} or {@code y}. */
    double[] readings(int series, String axis) {
        String ticks = "(//*[@class='" + axis + "-axis'])[1]/*[local-name()=";
        double[] places = numbers(values(ticks + "'line']/@" + axis + "1"));
        double[] labels = numbers(values(ticks + "'text']"));
        int last = places.length - 1;
        double unit = (places[last] - places[0]) / (labels[last] - labels[0]);
        assertThat(IntStream.range(0, last))
                .as("the places of the ticks")
                .allSatisfy(tick -> assertThat(places[tick] - places[0])
                        .isCloseTo(unit * (labels[tick] - labels[0]), within(0.03)));
        return values("(//*[@class='series'])[" + series + "]//*[@class='point']/@transform").stream()
                .map(transform -> transform.split("[( )]", -1)[axis.equals("x") ? 1 : 2])
                .mapToDouble(place -> labels[0] + (Double.parseDouble(place) - places[0]) / unit)
                .toArray();
    }

    private static double[] numbers(List<String> texts) {
        return texts.stream()
                .map(text -> (text.replace('−', '-').replace(",", "") + "/1").split("/", -1))
                .mapToDouble(fraction -> Double.parseDouble(fraction[0]) / Double.parseDouble(fraction[1]))
                .toArray();
    }
}
