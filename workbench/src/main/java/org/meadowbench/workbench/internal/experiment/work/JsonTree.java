package org.meadowbench.workbench.internal.experiment.work;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.internal.Text;

/** Reads back the JSON that {@link Json} wrote, with numbers exact and texts of any length. */
public final class JsonTree {
    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .maxNumberLength(Integer.MAX_VALUE)
                            .maxNameLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private JsonTree() {}

    /** A missing node where the bytes are not one JSON value. */
    public static JsonNode parse(byte[] json) {
        try {
            return MAPPER.readTree(json);
        } catch (IOException damaged) {
            return MAPPER.missingNode();
        }
    }

    static JsonNode parse(String json) {
        JsonNode tree = parse(json.getBytes(StandardCharsets.UTF_8));
        if (!tree.isObject()) {
            throw new FaultException("a runner handed over " + Text.quote(json) + ", which no worker or job wrote");
        }
        return tree;
    }

    static <T> List<T> list(JsonNode array, Function<JsonNode, T> reader) {
        return array.valueStream().map(reader).toList();
    }

    static <T> Map<String, T> map(JsonNode object, Function<JsonNode, T> reader) {
        Map<String, T> map = new LinkedHashMap<>();
        object.forEachEntry((key, value) -> map.put(key, reader.apply(value)));
        return map;
    }

    /** The strings, numbers, booleans, lists and maps of an answer's field. */
    static Object plain(JsonNode node) {
        return switch (node.getNodeType()) {
            case OBJECT -> map(node, JsonTree::plain);
            case ARRAY -> list(node, JsonTree::plain);
            case NUMBER -> node.numberValue();
            case BOOLEAN -> node.booleanValue();
            default -> node.asText();
        };
    }
}
