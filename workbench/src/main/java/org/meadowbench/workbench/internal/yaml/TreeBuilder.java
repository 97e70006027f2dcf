package org.meadowbench.workbench.internal.yaml;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.reader.ReaderException;

/** Builds the tree of one document. An alias shares its anchor's node, so the tree is never larger than the text. */
final class TreeBuilder {
    private static final int DEEPEST = 32;

    private final Source source;
    private final Map<String, Node> anchors = new HashMap<>();
    private int codePoints;
    private int offset;

    TreeBuilder(Source source) {
        this.source = source;
    }

    Node build() {
        try (Events events = Events.of(source.text())) {
            Event first = events.next().orElseThrow(() -> source.error(0, "this file is empty"));
            Node root = node(first, events, 0);
            Optional<Event> more = events.next();
            if (more.isPresent()
                    && !(more.get() instanceof ScalarEvent last
                            && last.getValue().isEmpty())) {
                throw place(more.get().getStartMark()).error("a second document starts here; a file holds one");
            }
            return root;
        } catch (IOException e) {
            throw syntaxError(e);
        }
    }

    private Node node(Event event, Events events, int depth) throws IOException {
        Place place = place(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            return Optional.ofNullable(anchors.get(alias.getAnchor())).orElseThrow(() -> Traps.unknownAnchor(place));
        }
        if (depth > DEEPEST) {
            throw place.error("this is nested more than " + DEEPEST + " deep");
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            Traps.refuseTag(scalar.getTag(), place);
            Scalar value = new Scalar(place, scalar.getValue(), scalar.isPlain());
            Traps.refuseDamage(value, place(event.getEndMark()).offset());
            node = value;
        } else {
            CollectionStartEvent start = (CollectionStartEvent) event;
            Traps.refuseTag(start.getTag(), place);
            node = start instanceof SequenceStartEvent
                    ? new Items(place, items(events, depth + 1), start.isFlow())
                    : new Mapping(place, entries(events, depth + 1));
        }
        String anchor = ((NodeEvent) event).getAnchor();
        if (anchor != null) {
            anchors.put(anchor, node);
        }
        return node;
    }

    private List<Node> items(Events events, int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        for (Event event = next(events); !(event instanceof CollectionEndEvent); event = next(events)) {
            items.add(node(event, events, depth));
        }
        return items;
    }

    private Map<String, Mapping.Entry> entries(Events events, int depth) throws IOException {
        Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
        for (Event event = next(events); !(event instanceof CollectionEndEvent); event = next(events)) {
            Scalar key = node(event, events, depth).scalar("a key");
            Mapping.Entry earlier = entries.get(key.text());
            if (earlier != null) {
                throw key.error("the key " + Text.quote(key.text()) + " is repeated; it is first on line "
                                + earlier.key().place().location().line())
                        .suggesting("Remove or rename one of them; several values go in a list, as in [a, b].");
            }
            entries.put(key.text(), new Mapping.Entry(key, node(next(events), events, depth)));
        }
        return entries;
    }

    private Event next(Events events) throws IOException {
        return events.next().orElseThrow(() -> source.error(source.text().length(), "the file ends too early"));
    }

    private InputException syntaxError(IOException failure) {
        if (failure.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            Place place = place(marked.getProblemMark());
            Place start = marked.getContextMark() == null ? place : place(marked.getContextMark());
            return Traps.syntaxError(marked.getProblem(), start, place);
        }
        if (failure.getCause() instanceof ReaderException reader) {
            return source.error(
                    source.text().indexOf(reader.getCodePoint()),
                    String.format("YAML does not allow the character U+%04X", reader.getCodePoint()));
        }
        if (failure instanceof JsonProcessingException parsing && parsing.getLocation() != null) {
            Place place = place((int) Math.max(0, parsing.getLocation().getCharOffset()));
            return Traps.syntaxError("a key was expected", place, place);
        }
        return source.error(offset, "this cannot be read as YAML: " + failure.getMessage());
    }

    private Place place(Mark mark) {
        return place(mark.getIndex());
    }

    // Marks count code points. They come nearly in order, so moving from the last one is linear in all.
    private Place place(int index) {
        offset = source.text().offsetByCodePoints(offset, index - codePoints);
        codePoints = index;
        return new Place(source, offset);
    }
}
