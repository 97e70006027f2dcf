package org.meadowbench.workbench.internal.yaml;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Jackson's YAML parser, opened up to show the tag, anchor, style and extent of each token. It constructs nothing. */
final class Events extends YAMLParser {
    private Events(IOContext context, LoaderOptions options, Reader reader) {
        super(context, 0, 0, options, null, reader);
    }

    static Events of(String text) throws IOException {
        LoaderOptions options = new LoaderOptions();
        // The limit on a file's size has been applied already.
        options.setCodePointLimit(Integer.MAX_VALUE);
        YAMLFactory factory = new YAMLFactory() {
            @Override
            protected YAMLParser _createParser(Reader reader, IOContext context) {
                return new Events(context, options, reader);
            }
        };
        return (Events) factory.createParser(new StringReader(text));
    }

    /** The event behind the next token; empty at the end of the text. */
    Optional<Event> next() throws IOException {
        return nextToken() == null ? Optional.empty() : Optional.of(_lastEvent);
    }

    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        return JsonToken.VALUE_STRING;
    }
}
